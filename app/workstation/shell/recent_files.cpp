#include "app/workstation/shell/recent_files.h"

#include <optional>

#include <QCoreApplication>
#include <QSettings>

#include "engine/formats/input_option_table.h"
#include "widgets/text.h"

namespace undertone {
namespace {

constexpr std::size_t mostRecent = 8;
constexpr auto recentKey = "recent/entries";

/// Release 0.1 kept each option as a field of the entry, under its name in the code, and the layout by its index.
QVariantMap optionsOfFirstRelease(const QVariantMap& fields) {
    QVariantMap options;
    for (const Setting& option : inputOptionTable().settings()) {
        QString name = QString::fromStdString(option.key);
        if (const qsizetype dash = name.indexOf('-'); dash >= 0) {
            name.replace(dash, 2, name.at(dash + 1).toUpper());
        }
        const QVariant value = fields.value(name);
        if (option.kind == Parameter::Kind::Choice) {
            options[option.key.c_str()] = option.choices.at(value.toUInt() % option.choices.size()).c_str();
        } else if (value.isValid()) {
            options[option.key.c_str()] =
                option.type == Setting::Type::List ? value.toStringList().join(',') : value.toString();
        }
    }
    return options;
}

/// Empty for an entry with options that this version does not know.
std::optional<RecentEntry> entryFrom(const QVariantMap& fields) {
    RecentEntry entry;
    std::ranges::transform(fields["paths"].toStringList(), std::back_inserter(entry.paths), toPath);
    const QVariantMap options = fields.contains("options") ? fields["options"].toMap() : optionsOfFirstRelease(fields);
    SettingValues values;
    for (auto option = options.begin(); option != options.end(); ++option) {
        values[option.key().toStdString()] = toPath(option.value().toString());
    }
    try {
        entry.options = inputOptionsFrom(values);
    } catch (const UsageError&) {
        return {};
    }
    return entry;
}

QVariantMap fieldsOf(const RecentEntry& entry) {
    QVariantList paths;
    std::ranges::transform(entry.paths, std::back_inserter(paths), pathText);
    QVariantMap options;
    for (const auto& [key, text] : valuesOf(entry.options)) {
        options[QString::fromStdString(key)] = pathText(text);
    }
    return {{"paths", paths}, {"options", options}};
}

void makeAbsolute(std::filesystem::path& path) {
    std::error_code ignored;
    path = path.empty() ? path : std::filesystem::absolute(path, ignored).lexically_normal();
}

}  // namespace

std::vector<RecentEntry> recentEntries(const QSettings& settings) {
    std::vector<RecentEntry> entries;
    for (const QVariant& stored : settings.value(recentKey).toList()) {
        if (std::optional<RecentEntry> entry = entryFrom(stored.toMap()); entry && !entry->paths.empty()) {
            entries.push_back(std::move(*entry));
        }
    }
    return entries;
}

void addRecent(QSettings& settings, RecentEntry entry) {
    std::ranges::for_each(entry.paths, makeAbsolute);
    makeAbsolute(entry.options.geometry);
    std::vector<RecentEntry> entries = recentEntries(settings);
    std::erase_if(entries, [&](const RecentEntry& other) { return other.paths == entry.paths; });
    entries.insert(entries.begin(), std::move(entry));
    entries.resize(std::min(entries.size(), mostRecent));
    QVariantList stored;
    std::ranges::transform(entries, std::back_inserter(stored), fieldsOf);
    settings.setValue(recentKey, stored);
}

void clearRecent(QSettings& settings) {
    settings.remove(recentKey);
}

QString titleOf(const std::vector<std::filesystem::path>& paths) {
    if (paths.empty()) {
        return {};
    }
    std::filesystem::path first = paths.front();
    makeAbsolute(first);
    const QString name = pathText(first.has_filename() ? first.filename() : first.parent_path().filename());
    return paths.size() == 1 ? name
                             : QCoreApplication::translate("RecentFiles", "%1 and %2 more")
                                   .arg(name, QString::number(paths.size() - 1));
}

}  // namespace undertone
