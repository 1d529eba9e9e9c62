#include "engine/detect/migration/migration_settings.h"

#include "engine/detect/detector.h"
#include "engine/detect/false_alarms.h"
#include "engine/detect/migration/source_search.h"
#include "engine/detect/window_scan.h"

namespace undertone {

Parameter marginParameter() {
    return {.key = "margin",
            .label = "Margin",
            .help =
                "How far beyond the outermost stations sources are sought. Automatic: six times the array's size, "
                "up to 40 km or half its size, whichever is larger.",
            .unit = "m",
            .minimum = 1e-3,
            .maximum = 1e6,
            .logarithmic = true};
}

Parameter shallowestParameter() {
    return {.key = "shallowest",
            .label = "Shallowest depth",
            .help =
                "No hypocentre is placed above this depth. Automatic: the datum, or the highest receiver if that is "
                "higher.",
            .unit = "m",
            .minimum = -1e4,
            .maximum = 1e5};
}

Parameter deepestParameter() {
    return {.key = "deepest",
            .label = "Deepest depth",
            .help = "No source is sought below this depth. Automatic: the automatic margin below the deepest receiver.",
            .unit = "m",
            .minimum = -1e4,
            .maximum = 1e6};
}

const SettingTable<MigrationSettings>& migrationTable() {
    using S = MigrationSettings;
    static const SettingTable<S> table{
        {&S::threshold,
         thresholdParameter(Phrase("The logarithm of the odds for an event that the stack must reach. Automatic: what "
                                   "chance reaches at the rate of false alarms."),
                            lowestSourceScore, 1000)},
        {&S::falseAlarms, falseAlarmsParameter()},
        {&S::frequency,
         {.key = "frequency",
          .label = "Frequency",
          .help = "The events' dominant frequency. Automatic: every octave from a fifth of the sampling rate down, "
                  "while a wavelength fits twice in the array.",
          .unit = "Hz",
          .minimum = 0.01,
          .maximum = 1e8,
          .logarithmic = true}},
        {&S::margin, marginParameter()},
        {&S::shallowest, shallowestParameter()},
        {&S::deepest, deepestParameter()},
        {&S::cell,
         {.key = "cell",
          .label = "Smallest cell",
          .help = "No cell of the grid is split below this size. Each peak is then fitted, whatever the cell. "
                  "Automatic: as small as the period and a bound on the work allow.",
          .unit = "m",
          .minimum = 1e-4,
          .maximum = 1e5,
          .logarithmic = true,
          .advanced = true}},
        {&S::sta,
         {.key = "sta",
          .label = "Short window",
          .help = "The length of the short-term average, in periods of each band.",
          .unit = "periods",
          .minimum = 0.5,
          .maximum = 20,
          .advanced = true}},
        {&S::lta,
         {.key = "lta",
          .label = "Long window",
          .help = "The time before an onset that it is compared with, in periods of each band.",
          .unit = "periods",
          .minimum = 4,
          .maximum = 200,
          .logarithmic = true,
          .advanced = true}},
        {&S::separation,
         {.key = "separation",
          .label = "Separation",
          .help = "Events whose first arrivals are closer than this count as one. Automatic: twenty samples.",
          .unit = "s",
          .minimum = 1e-9,
          .maximum = 600,
          .logarithmic = true,
          .advanced = true}},
        {&S::residue, findParameter(numberParameters(windowScanSettings()), "residue", "detect")}};
    return table;
}

}  // namespace undertone
