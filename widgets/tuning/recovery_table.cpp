#include "widgets/tuning/recovery_table.h"

#include <cmath>

#include <QGridLayout>
#include <QLabel>

#include "widgets/controls.h"
#include "widgets/text.h"

namespace undertone {

RecoveryTable::RecoveryTable(QWidget* parent) : QWidget(parent) {
    const Texts names{"snr", "amplitude", "polarity", "onset"};
    const Texts tips{tr("The injected event's energy over that of the error, in the whole window."),
                     tr("The share of the event's amplitude that is kept. Any loss biases magnitudes low."),
                     tr("The share of channels whose first motion has the right sign."),
                     tr("How far the onset moves, as the median over the channels. Positive means late.")};
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(4);
    grid->setHorizontalSpacing(8);
    for (const auto& [column, title] : {std::pair(1, tr("Before")), std::pair(2, tr("After"))}) {
        grid->addWidget(remarkLabel(title), 0, column, Qt::AlignRight);
        // The columns hold still while a slider is dragged.
        grid->setColumnMinimumWidth(column, fontMetrics().horizontalAdvance("−00.00 ms"));
    }
    for (std::size_t figure = 0; figure < figureCount; ++figure) {
        const std::array cells{plainLabel(titles()[figure]), remarkLabel({}), headingLabel({})};
        for (std::size_t column = 0; column < cells.size(); ++column) {
            cells[column]->setWordWrap(false);
            cells[column]->setToolTip(plainTip(tips[figure]));
            cells[column]->setAlignment((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
            grid->addWidget(cells[column], static_cast<int>(figure) + 1, static_cast<int>(column));
        }
        (before_[figure] = cells[1])->setObjectName(names[figure] + "-before");
        (after_[figure] = cells[2])->setObjectName(names[figure] + "-after");
    }
    showRecovery({}, {});
}

void RecoveryTable::showRecovery(const std::optional<Recovery>& before, const std::optional<Recovery>& after) {
    for (std::size_t figure = 0; figure < figureCount; ++figure) {
        before_[figure]->setText(before ? textsOf(*before)[figure] : "–");
        after_[figure]->setText(after ? textsOf(*after)[figure] : "–");
    }
}

QString RecoveryTable::lineOf(const Recovery& recovery) {
    QStringList parts;
    for (std::size_t figure = 0; figure < figureCount; ++figure) {
        parts.append(titles()[figure] + ' ' + textsOf(recovery)[figure]);
    }
    return parts.join("   ");
}

RecoveryTable::Texts RecoveryTable::titles() {
    return {tr("SNR"), tr("Amplitude kept"), tr("Polarity kept"), tr("Onset shift")};
}

RecoveryTable::Texts RecoveryTable::textsOf(const Recovery& recovery) {
    const double shift = 1000 * recovery.onsetShift;
    return {tr("%1 dB").arg(fixedText(recovery.snr, 1)), tr("%1%").arg(fixedText(100 * recovery.amplitude, 0)),
            tr("%1%").arg(fixedText(100 * recovery.polarity, 0)),
            std::isfinite(shift) ? tr("%1 ms").arg(fixedText(shift, std::abs(shift) < 10 ? 2 : 0)) : tr("lost")};
}

}  // namespace undertone
