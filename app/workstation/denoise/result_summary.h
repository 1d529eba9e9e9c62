#pragma once

#include <QCoreApplication>
#include <QWidget>

class QFormLayout;
class QLabel;

namespace undertone {

class LatestJobRunner;
class Workbench;
struct ResultMetrics;

/// Where the noise was learnt, and the metrics of the shown result.
class ResultSummary : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ResultSummary)

public:
    explicit ResultSummary(Workbench& bench);

private:
    QLabel* addRow(const QString& name, const QString& title, const QString& help);
    void showNoise();
    void measureResult();
    void showMetrics(const ResultMetrics& metrics);

    Workbench& bench_;
    LatestJobRunner* runner_;
    QFormLayout* form_;
    QLabel* noise_;
    QLabel* snr_;
    QLabel* truth_;
    QLabel* removed_;
    QLabel* time_;
};

}  // namespace undertone
