#pragma once

#include <functional>

#include <QCoreApplication>
#include <QStringList>
#include <QWidget>

class QLabel;
class QPushButton;

namespace undertone {

/// A strip for errors and warnings, which blocks nothing and stays until it is dismissed.
class MessageBar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MessageBar)

public:
    /// What the button beside a message does about it.
    struct Offer {
        QString text;
        QString help;
        std::function<void()> act;
    };

    MessageBar();

    /// Takes the place of the last error.
    void showError(const QString& text, Offer offer = {});
    void addWarning(const QString& text, Offer offer = {});
    void dismiss();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    const Offer& shownOffer() const { return errorOffer_.act ? errorOffer_ : warningOffer_; }

    QString error_;
    QStringList warnings_;
    Offer errorOffer_;
    Offer warningOffer_;
    QLabel* text_;
    QPushButton* button_;
};

}  // namespace undertone
