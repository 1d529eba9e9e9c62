#include "engine/formats/input_option_table.h"

#include <limits>

namespace undertone {

const SettingTable<InputOptions>& inputOptionTable() {
    using S = InputOptions;
    constexpr double least = 1e-6;
    constexpr double most = 1e9;
    constexpr double mostCount = std::numeric_limits<int>::max();
    static const SettingTable<S> table{
        {&S::rate,
         {.key = "rate",
          .label = "Rate",
          .help = "The sampling rate, for files that have none. A file's own rate wins.",
          .unit = "Hz",
          .minimum = least,
          .maximum = most},
         {.placeholder = "HZ", .blank = "as the files say", .page = "Array", .heading = "Sampling"}},
        {&S::selectRate,
         {.key = "select-rate",
          .label = "Keep channels at",
          .help = "Where the files mix sampling rates, open only the channels with this one.",
          .minimum = least,
          .maximum = most},
         {.placeholder = "HZ", .blank = "Any rate", .page = "Array"}},
        {&S::resample,
         {.key = "resample",
          .label = "Resample to",
          .help = "Bring every channel to this rate, on one grid.",
          .unit = "Hz",
          .minimum = least,
          .maximum = most},
         {.placeholder = "HZ", .blank = "no resampling", .page = "Array"}},
        {&S::layout,
         {.key = "layout",
          .label = "Trace layout",
          .help = "How traces form receivers, where the file does not name them.",
          .choices = {"auto", "single", "interleaved", "blocks"}},
         {.placeholder = "LAYOUT",
          .page = "Array",
          .heading = "Receivers",
          .choiceLabels = {"As the files say", "One trace each", "Interleaved (ENZ ENZ …)",
                           "In blocks (EE… NN… ZZ…)"}}},
        {&S::components,
         {.key = "components",
          .label = "Component order",
          .help = "The order of the components in the file, such as ZNE or XYZ. It also names channels 1, 2 and 3."},
         {.placeholder = "ORDER", .blank = "ENZ", .page = "Array"}},
        {&S::geometry,
         {.key = "geometry",
          .label = "Geometry file",
          .help = "The receivers' positions: a table of stations, or StationXML."},
         {.placeholder = "FILE", .blank = "as the headers say", .page = "Array", .heading = "Positions"}},
        {&S::geometryUnit,
         {.key = "geometry-unit",
          .label = "Unit of the table",
          .help = "The unit of the table's columns whose headings name none.",
          .choices = {"", "m", "km", "ft"}},
         {.placeholder = "UNIT",
          .page = "Array",
          .choiceLabels = {"As the headings say", "Metres", "Kilometres", "Feet"}}},
        {&S::spacing,
         {.key = "spacing",
          .label = "Even spacing",
          .help = "Without a geometry file: the receivers form an even line or string.",
          .unit = "m",
          .minimum = least,
          .maximum = most},
         {.placeholder = "METRES", .blank = "none", .page = "Array"}},
        {&S::record,
         {.key = "record",
          .label = "Record",
          .help = "Of several records or stretches of data, open this one, counting from 1.",
          .minimum = 1,
          .maximum = mostCount},
         {.placeholder = "N", .blank = "all", .page = "Part"}},
        {&S::start,
         {.key = "start", .label = "Start", .help = "Leave out what comes before this time."},
         {.placeholder = "TIME",
          .blank = "the first sample",
          .page = "Part",
          .remark = "Times are seconds into the record, or ISO 8601 such as 2024-06-29T18:42:10Z."}},
        {&S::end,
         {.key = "end", .label = "End", .help = "Leave out this time and what follows."},
         {.placeholder = "TIME", .blank = "the last sample", .page = "Part"}},
        {&S::channels,
         {.key = "channels",
          .label = "Channels",
          .help = "The ids of the channels to open, parted by commas. * and ? match anything, as in *.SKR*."},
         {.placeholder = "PATTERNS", .blank = "all", .page = "Part"}},
        {&S::headerBytes,
         {.key = "header-bytes",
          .label = "SEG-Y headers",
          .help = "The first byte of a word in the SEG-Y trace header.",
          .choices = {"record", "receiver", "component", "x", "y", "elevation"}},
         {.placeholder = "KEY=BYTE[:2]",
          .blank = "the usual place",
          .page = "SEG-Y headers",
          .remark = "For SEG-Y and SU files that keep a word in an unusual place: its first byte in the trace header, "
                    "from 1. Add :2 for a word of two bytes, as in 29:2.",
          .choiceLabels = {"Record number", "Receiver number", "Component code", "Receiver x", "Receiver y",
                           "Receiver elevation"}}},
        {&S::recordTraces,
         {.key = "record-traces",
          .label = "Traces per record",
          .help = "The traces in each record of a SEG-Y or SU file that holds several.",
          .minimum = 1,
          .maximum = mostCount},
         {.placeholder = "N", .blank = "as the headers say", .page = "SEG-Y headers"}}};
    return table;
}

SettingValues valuesOf(const InputOptions& options) {
    return inputOptionTable().write(options);
}

InputOptions inputOptionsFrom(const SettingValues& values) {
    return inputOptionTable().read(values, "input");
}

}  // namespace undertone
