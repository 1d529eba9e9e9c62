#include "app/workstation/processing/shot_table.h"

#include <QHeaderView>

#include "engine/core/error.h"
#include "widgets/controls.h"

namespace undertone {
namespace {

enum ShotColumn { ShotEvent, ShotFirst, ShotSecond, ShotDepth, ShotTime };

}  // namespace

ShotTable::ShotTable(const std::optional<GeoPoint>& origin)
    : NumberTable(
          {{tr("Event"), tr("The shot's name in the table of events")},
           {origin ? tr("Latitude (°)") : tr("East (m)"), tr("Where the shot was fired")},
           {origin ? tr("Longitude (°)") : tr("North (m)"), tr("Where the shot was fired")},
           {tr("Depth (m)"), tr("Where the shot was fired")},
           {tr("Firing time, if known"), tr("In UTC, as in 2024-06-29T18:42:10.25Z. Left blank, it is fitted")}}),
      origin_(origin) {
    setObjectName("shots");
    describe(this, tr("Shots"), tr("One row for each event whose place is known"));
    horizontalHeader()->setSectionResizeMode(ShotTime, QHeaderView::Fixed);
    setColumnWidth(ShotTime, fontMetrics().horizontalAdvance("0000-00-00T00:00:00.000000000Z00"));
}

void ShotTable::add(const Shot& shot) {
    constexpr int digits = 9;
    const int row = rowCount();
    addUnplaced(shot.event);
    const GeoPoint point = origin_ ? toGeographic(*origin_, shot.position) : GeoPoint();
    setNumber(row, ShotFirst, origin_ ? point.latitude : shot.position.x, digits);
    setNumber(row, ShotSecond, origin_ ? point.longitude : shot.position.y, digits);
    setNumber(row, ShotDepth, shot.position.depth, digits);
    setText(row, ShotTime, shot.time ? QString::fromStdString(formatTime(*shot.time)) : QString());
}

void ShotTable::addUnplaced(const std::string& event) {
    const int row = rowCount();
    insertRow(row);
    for (int column = 0; column < columnCount(); ++column) {
        setText(row, column, column == ShotEvent ? QString::fromStdString(event) : QString());
    }
    setCurrentCell(row, event.empty() ? ShotEvent : ShotFirst);
}

std::vector<Shot> ShotTable::shots() const {
    std::vector<Shot> typed;
    for (int row = 0; row < rowCount(); ++row) {
        typed.push_back(shotAt(row));
        if (std::ranges::count(typed, typed.back().event, &Shot::event) > 1) {
            throw DataError(tr("The event “%1” is listed twice.").arg(text(row, ShotEvent)).toStdString());
        }
    }
    return typed;
}

Shot ShotTable::shotAt(int row) const {
    Shot shot{text(row, ShotEvent).toStdString(),
              {number(row, ShotFirst), number(row, ShotSecond), number(row, ShotDepth)}};
    if (origin_) {
        if (std::abs(shot.position.x) > 90 || std::abs(shot.position.y) > 360) {
            throw DataError(tr("Row %1 has no latitude and longitude.").arg(row + 1).toStdString());
        }
        shot.position = toLocal(*origin_, {shot.position.x, shot.position.y}, shot.position.depth);
    }
    if (const QString time = text(row, ShotTime); !time.isEmpty()) {
        shot.time = parseTime(time.toStdString());
        if (!shot.time) {
            throw DataError(tr("Row %1 has “%2”, which is not a time such as 2024-06-29T18:42:10.25Z.")
                                .arg(QString::number(row + 1), time)
                                .toStdString());
        }
    }
    return shot;
}

}  // namespace undertone
