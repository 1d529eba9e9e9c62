#pragma once

#include <vector>

#include <QCoreApplication>

#include "engine/catalog/event.h"
#include "widgets/plot/plot.h"

namespace undertone {

/// S − P against P for one event. Its slope gives Vp/Vs, and a pick off the line is suspect, whatever the model.
class WadatiPlot : public Plot {
    Q_DECLARE_TR_FUNCTIONS(WadatiPlot)

public:
    explicit WadatiPlot(QWidget* parent = nullptr);

    void setPicks(const std::vector<Pick>& picks);
};

}  // namespace undertone
