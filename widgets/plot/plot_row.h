#pragma once

#include <vector>

#include <QWidget>

namespace undertone {

class Plot;

/// Plots side by side with one view, one left axis and canvases of equal width.
class PlotRow : public QWidget {
public:
    explicit PlotRow(QWidget* parent = nullptr);

    /// The row owns its plots.
    void append(Plot* plot);
    /// Deletes the plots from `count` on.
    void truncate(std::size_t count);
    const std::vector<Plot*>& plots() const { return plots_; }

    QSize sizeHint() const override { return {600, 300}; }
    QSize minimumSizeHint() const override { return {200, 80}; }

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void arrange();

    std::vector<Plot*> plots_;
    bool linking_ = false;
};

}  // namespace undertone
