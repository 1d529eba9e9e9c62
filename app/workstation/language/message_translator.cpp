#include "app/workstation/language/message_translator.h"

#include <QCoreApplication>
#include <QFile>

namespace undertone {
namespace {

/// Longer text is a list or a file's own header, and no message.
constexpr qsizetype longestMessage = 4000;

const QRegularExpression& placeholder() {
    static const QRegularExpression pattern("%(\\d)");
    return pattern;
}

QRegularExpression patternOf(const QStringList& fixed, const QString& anyValue) {
    // A single word says too little to tell a label from a file's name, unless a number goes with it.
    const bool isLabel = !fixed.join("").trimmed().contains(' ');
    QString pattern = QRegularExpression::escape(fixed.front());
    for (qsizetype index = 1; index < fixed.size(); ++index) {
        const bool ends = index + 1 == fixed.size() && fixed.back().size() <= 1;
        pattern += (isLabel ? "([-+.\\de]+)" : (ends ? "(.*)" : anyValue)) + QRegularExpression::escape(fixed[index]);
    }
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::DotMatchesEverythingOption);
}

/// In one pass, so that a value which itself holds %1 stays as it is.
QString filledIn(const QString& text, const QStringList& values) {
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : placeholder().globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + values.value(match.captured(1).toInt() - 1);
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

}  // namespace

MessageTranslator::MessageTranslator(QObject* parent) : QTranslator(parent) {
    QFile list(":/translations/templates.txt");
    const QString lines = list.open(QIODevice::ReadOnly) ? QString::fromUtf8(list.readAll()) : QString();
    for (const QString& source : lines.split('\n', Qt::SkipEmptyParts)) {
        const QStringList fixed = source.split(placeholder());
        templates_.push_back({source, std::ranges::max(fixed, {}, &QString::size),
                              patternOf(fixed, "((?:(?![.:;] ).)*?)"), patternOf(fixed, "(.*?)")});
    }
    std::ranges::stable_sort(templates_, std::greater{}, [](const Template& entry) { return entry.source.size(); });
}

QString MessageTranslator::translate(const char* context, const char* source, const char* disambiguation,
                                     int count) const {
    QString known = QTranslator::translate(context, source, disambiguation, count);
    if (!known.isEmpty() || isEmpty() || qstrcmp(context, "Engine") != 0 || qstrlen(source) > longestMessage) {
        return known;
    }
    const QString text = QString::fromUtf8(source);
    return text.contains(' ') ? clauseByClause(text) : lookUp(text);
}

QString MessageTranslator::lookUp(const QString& source) const {
    return QTranslator::translate("Message", source.toUtf8().constData());
}

std::optional<QString> MessageTranslator::fromTemplate(const QString& text,
                                                       QRegularExpression Template::* pattern) const {
    if (QString fixed = text.contains(' ') ? lookUp(text) : QString(); !fixed.isEmpty()) {
        return fixed;
    }
    for (const Template& entry : templates_) {
        if (!text.contains(entry.key)) {
            continue;
        }
        if (const QRegularExpressionMatch match = (entry.*pattern).match(text); match.hasMatch()) {
            QStringList values;
            for (int index = 1; index <= match.lastCapturedIndex(); ++index) {
                // A value may be a message too, unless it is quoted from the user.
                const bool isQuoted = entry.source.contains("'%" + QString::number(index) + "'");
                values.append(isQuoted ? match.captured(index) : clauseByClause(match.captured(index)));
            }
            return filledIn(lookUp(entry.source), values);
        }
    }
    return std::nullopt;
}

std::optional<QString> MessageTranslator::asOneMessage(const QString& text,
                                                       QRegularExpression Template::* pattern) const {
    if (std::optional<QString> whole = fromTemplate(text, pattern); whole || !text.endsWith('.')) {
        return whole;
    }
    const std::optional<QString> clause = fromTemplate(text.chopped(1), pattern);
    return clause ? std::optional(*clause + QCoreApplication::translate("Message", ".", "ends a sentence")) : clause;
}

/// The engine joins messages, and puts a file's name before them.
QString MessageTranslator::clauseByClause(const QString& text) const {
    static const QRegularExpression joint("(?<=\\.) |[:;] |\n");
    QList<QRegularExpressionMatch> joints;
    for (const QRegularExpressionMatch& match : joint.globalMatch(text)) {
        joints.prepend(match);
    }
    for (const auto pattern : {&Template::strict, &Template::loose}) {
        if (const std::optional<QString> whole = asOneMessage(text, pattern)) {
            return *whole;
        }
        for (const QRegularExpressionMatch& match : joints) {
            if (const std::optional<QString> head = asOneMessage(text.left(match.capturedStart()), pattern)) {
                return *head + match.captured() + clauseByClause(text.mid(match.capturedEnd()));
            }
        }
    }
    if (joints.isEmpty()) {
        return text;
    }
    return text.left(joints.back().capturedEnd()) + clauseByClause(text.mid(joints.back().capturedEnd()));
}

}  // namespace undertone
