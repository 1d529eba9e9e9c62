#pragma once

#include <QObject>

#include "widgets/section/display_traces.h"
#include "widgets/section/section_style.h"

class QSettings;

namespace undertone {

/// How sections are drawn. None of it changes the data.
class DisplayState : public QObject {
    Q_OBJECT

public:
    const SectionStyle& style() const { return style_; }
    const Scaling& scaling() const { return scaling_; }
    /// Whether results are drawn on the raw data's scale.
    bool sharesScale() const { return sharesScale_; }
    /// From the first to the last receiver with a trace in view. Empty stands for all.
    SampleRange visibleReceivers() const { return visibleReceivers_; }

    void setStyle(const SectionStyle& style);
    /// Multiplies the gain by √2 for each notch.
    void turnGain(double notches);
    void setScaling(const Scaling& scaling);
    /// Changes a global scale to one per trace, until the user chooses or withdrawSuggestion is called.
    void suggestPerTrace();
    void withdrawSuggestion();
    void setSharesScale(bool shares);
    void setVisibleReceivers(SampleRange receivers);

    void load(const QSettings& settings);
    void store(QSettings& settings) const;

    static constexpr double leastGain = 1.0 / 16;
    static constexpr double mostGain = 256;

signals:
    void styleChanged();
    /// Also when sharesScale changes.
    void scalingChanged();
    void visibleReceiversChanged();

private:
    SectionStyle style_;
    Scaling scaling_;
    SampleRange visibleReceivers_;
    bool suggested_ = false;
    bool sharesScale_ = true;
};

}  // namespace undertone
