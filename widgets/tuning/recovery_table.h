#pragma once

#include <array>
#include <optional>

#include <QCoreApplication>
#include <QWidget>

#include "engine/quality/planting.h"

class QLabel;

namespace undertone {

/// What is left of an injected event, before and after the recipe.
class RecoveryTable : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RecoveryTable)

public:
    explicit RecoveryTable(QWidget* parent = nullptr);

    /// An empty one shows as dashes.
    void showRecovery(const std::optional<Recovery>& before, const std::optional<Recovery>& after);
    /// The same figures in one line.
    static QString lineOf(const Recovery& recovery);

private:
    static constexpr std::size_t figureCount = 4;
    using Texts = std::array<QString, figureCount>;

    static Texts titles();
    static Texts textsOf(const Recovery& recovery);

    std::array<QLabel*, figureCount> before_{};
    std::array<QLabel*, figureCount> after_{};
};

}  // namespace undertone
