#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <QWidget>

class QLabel;

namespace undertone {

/// A strip for errors and warnings, which blocks nothing and stays until it is dismissed.
class MessageBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MessageBar)

public:
    MessageBar();

    /// Takes the place of the last error.
    void showError(const QString& text);
    void addWarning(const QString& text);
    void dismiss();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    QString error_;
    QStringList warnings_;
    QLabel* text_;
};

}  // namespace undertone
