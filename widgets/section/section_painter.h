#pragma once

#include <QImage>

#include "widgets/section/rasteriser.h"

class QPainter;

namespace undertone {

/// Carries out a RasterPlan on a QPainter. It keeps its last image, so that a change of overlays costs little.
class SectionPainter {
public:
    void paintWiggles(QPainter& painter, const QRectF& area, const DisplayTracesPtr& traces, const RasterPlan& plan);
    void paintColours(QPainter& painter, const QRectF& area, const DisplayTracesPtr& traces, const RasterPlan& plan,
                      const ColourMap& colours, QRgb blank);

private:
    /// The pixels to draw into, or none if the image shows this already.
    std::span<std::uint32_t> prepare(const DisplayTracesPtr& traces, const RasterPlan& plan, const ColourMap* colours);

    QImage image_;
    std::weak_ptr<const DisplayTraces> traces_;
    RasterPlan plan_;
    const ColourMap* colours_ = nullptr;
};

}  // namespace undertone
