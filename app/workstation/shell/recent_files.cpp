#include "app/workstation/shell/recent_files.h"

#include <QCoreApplication>
#include <QSettings>

#include "widgets/text.h"

namespace undertone {
namespace {

constexpr std::size_t mostRecent = 8;
constexpr auto recentKey = "recent/entries";

template <class T>
constexpr bool isList = requires(T list) { list.emplace_back(); };

template <class T>
QVariant toVariant(const T& value) {
    if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, std::filesystem::path>) {
        return pathText(value);
    } else if constexpr (isList<T>) {
        QVariantList list;
        std::ranges::transform(value, std::back_inserter(list), toVariant<typename T::value_type>);
        return list;
    } else if constexpr (std::is_enum_v<T>) {
        return static_cast<int>(value);
    } else {
        return value ? QVariant(*value) : QVariant();
    }
}

template <class T>
void fromVariant(const QVariant& variant, T& value) {
    if constexpr (std::is_same_v<T, std::string> || std::is_same_v<T, std::filesystem::path>) {
        value = toPath(variant.toString());
    } else if constexpr (isList<T>) {
        for (const QVariant& item : variant.toList()) {
            fromVariant(item, value.emplace_back());
        }
    } else if constexpr (std::is_enum_v<T>) {
        value = static_cast<T>(variant.toInt());
    } else if (variant.isValid()) {
        value = variant.value<typename T::value_type>();
    }
}

template <class Entry, class Visit>
void forEachField(Entry& entry, const Visit& visit) {
    visit("paths", entry.paths);
    visit("rate", entry.options.rate);
    visit("geometry", entry.options.geometry);
    visit("spacing", entry.options.spacing);
    visit("start", entry.options.start);
    visit("end", entry.options.end);
    visit("channels", entry.options.channels);
    visit("selectRate", entry.options.selectRate);
    visit("resample", entry.options.resample);
    visit("layout", entry.options.layout);
    visit("components", entry.options.components);
    visit("record", entry.options.record);
    visit("recordTraces", entry.options.recordTraces);
    visit("headerBytes", entry.options.headerBytes);
    visit("geometryUnit", entry.options.geometryUnit);
}

void makeAbsolute(std::filesystem::path& path) {
    std::error_code ignored;
    path = path.empty() ? path : std::filesystem::absolute(path, ignored).lexically_normal();
}

}  // namespace

std::vector<RecentEntry> recentEntries(const QSettings& settings) {
    std::vector<RecentEntry> entries;
    for (const QVariant& stored : settings.value(recentKey).toList()) {
        const QVariantMap fields = stored.toMap();
        forEachField(entries.emplace_back(), [&](const char* key, auto& field) { fromVariant(fields[key], field); });
    }
    std::erase_if(entries, [](const RecentEntry& entry) { return entry.paths.empty(); });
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
    for (const RecentEntry& each : entries) {
        QVariantMap fields;
        forEachField(each, [&](const char* key, const auto& field) { fields[key] = toVariant(field); });
        stored.append(fields);
    }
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
