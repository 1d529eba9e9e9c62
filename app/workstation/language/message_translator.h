#pragma once

#include <optional>
#include <vector>

#include <QRegularExpression>
#include <QTranslator>

namespace undertone {

/// The window's translations, which also knows the engine's messages after their values have been filled in.
///
/// The engine has no Qt and speaks English. Its text in the context "Engine" is matched against the templates that it
/// was made from. What matches none stays as it is, and so do file names and other values.
class MessageTranslator : public QTranslator {
public:
    explicit MessageTranslator(QObject* parent);

    QString translate(const char* context, const char* source, const char* disambiguation, int count) const override;

private:
    struct Template {
        QString source;
        QString key;                ///< Its longest run of fixed text, to rule out most messages quickly.
        QRegularExpression strict;  ///< Only the last value may hold a clause of its own.
        QRegularExpression loose;
    };

    QString lookUp(const QString& source) const;
    std::optional<QString> fromTemplate(const QString& text, QRegularExpression Template::* pattern) const;
    std::optional<QString> asOneMessage(const QString& text, QRegularExpression Template::* pattern) const;
    QString clauseByClause(const QString& text) const;

    std::vector<Template> templates_;
};

}  // namespace undertone
