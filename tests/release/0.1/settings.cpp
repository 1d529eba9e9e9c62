// Parameters bound to the program's own settings, and plots as data.

#include "client.h"
#include "engine/core/diagnostics.h"
#include "engine/core/error.h"
#include "engine/core/parameters.h"

namespace client {
namespace {

using namespace undertone;
using std::optional;
using std::string_view;
using Parameters = std::vector<Parameter>;

static_assert(std::is_same_v<Values, std::map<std::string, double, std::less<>>>);
static_assert(numbered(Parameter::Kind::Real, Parameter::Kind::Integer, Parameter::Kind::Flag,
                       Parameter::Kind::Choice));
static_assert(typed<std::string>(&Parameter::key, &Parameter::label, &Parameter::help, &Parameter::unit));
static_assert(typed<double>(&Parameter::minimum, &Parameter::maximum) && typed<Strings>(&Parameter::choices));
static_assert(typed<bool>(&Parameter::logarithmic, &Parameter::advanced) && typed<Parameter::Kind>(&Parameter::kind));
static_assert(typed<optional<double>>(&Parameter::defaultValue) && typed<double(double) const>(&Parameter::maximumAt));
static_assert(typed<std::string() const>(&Parameter::describeRange) && typed<void(double) const>(&Parameter::validate));
static_assert(typed<optional<double>(string_view) const>(&Parameter::parse));
static_assert(typed<std::string(optional<double>) const>(&Parameter::format));
static_assert(typed<const Parameter&(const Parameters&, string_view, string_view)>(&findParameter));
static_assert(typed<void(Values&, const Parameters&, string_view, string_view, string_view)>(&setValue));

void checkParameter() {
    const Parameter corner{"corner", "Corner", "Where it bends.",     "Hz", 1, 800, true,
                           false,    {},       Parameter::Kind::Real, 40};
    expect(corner.label == "Corner" && corner.help == "Where it bends." && corner.logarithmic && !corner.advanced);
    expect(corner.maximumAt(100) == 50 && corner.describeRange().find("800 Hz") != std::string::npos);
    expect(corner.parse("2.5") == 2.5 && corner.format(2.5) == "2.5" && corner.format({}) == "auto");
    corner.validate(800);
    expect(throws<UsageError>([&] { corner.validate(801); }));
    expect(throws<UsageError>([&] { return corner.parse("auto"); }));
}

struct OwnSettings {
    enum class Shape { Box, Bell };

    double gain = 2;
    int order = 3;
    bool causal = false;
    Shape shape = Shape::Box;
    optional<double> corner;
    optional<int> taps;
};
using OwnTable = ParameterTable<OwnSettings>;

static_assert(typed<const Parameters&() const>(&OwnTable::parameters));
static_assert(typed<OwnSettings(const Values&, string_view) const>(&OwnTable::settings));

void checkOwnTable() {
    const OwnTable table{{&OwnSettings::gain, {.key = "gain", .label = "Gain", .help = "More.", .maximum = 10}},
                         {&OwnSettings::order, {.key = "order", .minimum = 1, .maximum = 8, .advanced = true}},
                         {&OwnSettings::causal, {.key = "causal"}},
                         {&OwnSettings::shape, {.key = "shape", .choices = {"box", "bell"}}},
                         {&OwnSettings::corner, {.key = "corner", .unit = "Hz", .maximum = 99, .logarithmic = true}},
                         {&OwnSettings::taps, {.key = "taps", .maximum = 64}}};
    const Parameters& parameters = table.parameters();
    expect(parameters.size() == 6 && parameters[0].defaultValue == 2 && !parameters[4].defaultValue);
    expect(parameters[1].kind == Parameter::Kind::Integer && parameters[2].kind == Parameter::Kind::Flag);
    expect(findParameter(parameters, "shape", "own").kind == Parameter::Kind::Choice);

    Values values{{"order", 5}, {"corner", 20}, {"taps", 16}};
    setValue(values, parameters, "shape", "bell", "own");
    setValue(values, parameters, "causal", "true", "own");
    setValue(values, parameters, "corner", "auto", "own");
    expect(values == Values{{"causal", 1}, {"order", 5}, {"shape", 1}, {"taps", 16}});
    const auto [gain, order, causal, shape, corner, taps] = table.settings(values, "own");
    expect(gain == 2 && order == 5 && causal && shape == OwnSettings::Shape::Bell && !corner && taps == 16);
    expect(throws<UsageError>([&] { return table.settings({{"other", 1}}, "own"); }));
    expect(throws<UsageError>([&] { return table.settings({{"order", 2.5}}, "own"); }));

    OwnTable::Row row(&OwnSettings::gain, {.key = "gain"});
    static_assert(typed<Parameter>(&OwnTable::Row::parameter));
    static_assert(typed<std::function<void(OwnSettings&, double)>>(&OwnTable::Row::assign));
    row.bind<int>(&OwnSettings::order);
    OwnSettings settings;
    row.assign(settings, 7);
    expect(settings.order == 7 && row.parameter.kind == Parameter::Kind::Integer);
}

static_assert(numbered(Axis::Role::Other, Axis::Role::Time, Axis::Role::Channel, Axis::Role::Receiver,
                       Axis::Role::Frequency));
static_assert(numbered(Curve::Style::Line, Curve::Style::Dashed, Curve::Style::Points, Curve::Style::Faint));
static_assert(typed<std::string>(&Axis::label, &Axis::unit, &Curve::label, &Marker::label, &Marker::parameter,
                                 &Image::label, &Diagnostic::key, &Diagnostic::title, &Diagnostic::help));
static_assert(typed<bool>(&Axis::logarithmic, &Marker::vertical, &Image::isSigned) && typed<Axis::Role>(&Axis::role));
static_assert(typed<Axis()>(&Axis::time, &Axis::frequency, &Axis::channel, &Axis::receiver));
static_assert(typed<std::vector<double>>(&Curve::x, &Curve::y) && typed<Curve::Style>(&Curve::style));
static_assert(typed<double>(&Marker::value, &Image::Extent::first, &Image::Extent::last));
static_assert(typed<Matrix<float>>(&Image::values, &Image::moveouts) && typed<Image::Extent>(&Image::x, &Image::y));
static_assert(typed<Axis>(&Diagnostic::x, &Diagnostic::y, &Diagnostic::colour));
static_assert(typed<std::vector<Curve>>(&Diagnostic::curves) && typed<std::vector<Image>>(&Diagnostic::images));
static_assert(typed<std::vector<Marker>>(&Diagnostic::markers) && typed<std::size_t>(&DiagnosticRequest::channel));

void checkPlots() {
    const Curve curve{"Power", {1, 2}, {3, 4}, Curve::Style::Dashed};
    const Image image{"Panel", Matrix<float>(2, 3), {0, 5}, {.first = 1, .last = 2}, true, {}};
    const Marker marker{"Limit", 3, true, "threshold"};
    const Diagnostic plot{"key",
                          "Title",
                          "Help",
                          Axis::time(),
                          Axis::frequency(),
                          {"Level", "dB", Axis::Role::Other, true},
                          {curve, {.label = "Noise", .x = {1}, .y = {2}}},
                          {image},
                          {marker, {.label = "Zero"}}};
    expect(plot.key == "key" && plot.title == "Title" && plot.help == "Help");
    expect(plot.x.unit == "s" && plot.y.unit == "Hz" && plot.colour.label == "Level" && plot.colour.logarithmic);
    expect(Axis::channel().role == Axis::Role::Channel && Axis::receiver().role == Axis::Role::Receiver);
    expect(plot.curves[0].y[1] == 4 && plot.curves[1].style == Curve::Style::Line);
    const auto [first, last] = plot.images[0].x;
    expect(first == 0 && last == 5 && image.values.columns() == 3 && image.isSigned);
    expect(plot.markers[0].parameter == "threshold" && !plot.markers[1].vertical);
    expect(DiagnosticRequest{2} == DiagnosticRequest{.channel = 2} && DiagnosticRequest{}.channel == 0);
}

}  // namespace

void checkSettings() {
    checkParameter();
    checkOwnTable();
    checkPlots();
}

}  // namespace client
