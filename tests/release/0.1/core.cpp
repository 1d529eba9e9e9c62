// Errors, times, places, matrices, gathers and threads.

#include <algorithm>
#include <cstdint>

#include "client.h"
#include "engine/core/error.h"
#include "engine/core/gather.h"
#include "engine/core/geometry.h"
#include "engine/core/layout.h"
#include "engine/core/matrix.h"
#include "engine/core/parallel.h"
#include "engine/core/progress.h"
#include "engine/core/time.h"
#include "engine/core/version.h"

namespace client {
namespace {

using namespace undertone;
using std::optional;
using std::size_t;

template <class Fault>
void checkFault() {
    static_assert(std::is_base_of_v<Error, Fault> && std::is_base_of_v<std::runtime_error, Fault>);
    // Braces and the percent sign would show if the text were taken for a template.
    const std::string text = "100% of {0} and {}";
    expect(Fault(text).what() == text && Fault{"100% of {0} and {}"}.what() == text);
    expect(Fault(text.c_str()).what() == text && Fault(text + "!").what() == text + "!");
    struct Own : Fault {
        using Fault::Fault;
    };
    expect(throws<Error>([] { throw Own("mine"); }));
}

void checkErrors() {
    checkFault<Error>();
    checkFault<DataError>();
    checkFault<UsageError>();
    static_assert(!std::is_base_of_v<DataError, UsageError> && !std::is_base_of_v<UsageError, DataError>);
    static_assert(std::is_base_of_v<std::exception, Cancelled> && !std::is_base_of_v<Error, Cancelled>);
    expect(!std::string(Cancelled().what()).empty());
    static_assert(typed<std::string_view()>(&version));
    expect(std::ranges::count(version(), '.') == 2);
}

static_assert(typed<std::int64_t>(&Time::nanoseconds) && typed<Time>(&TimeRange::from, &TimeRange::to));
static_assert(typed<Time(double) const>(&Time::plusSeconds) && typed<double(Time) const>(&Time::secondsSince));
static_assert(typed<double() const>(&TimeRange::seconds) && typed<bool(Time) const>(&TimeRange::contains));
static_assert(typed<int>(&CivilTime::year, &CivilTime::month, &CivilTime::day, &CivilTime::hour, &CivilTime::minute,
                         &CivilTime::second, &CivilTime::nanosecond));
static_assert(typed<optional<Time>(const CivilTime&)>(&fromCivil) && typed<CivilTime(Time)>(&toCivil));
static_assert(typed<int(Time)>(&dayOfYear) && typed<std::string(Time)>(&formatTime));
static_assert(typed<optional<Time>(std::string_view)>(&parseTime));

void checkTimes() {
    const Time time = fromCivil({2024, 2, 3, 4, 5, 6, 7000}).value();
    const auto [nanoseconds] = time;
    expect(nanoseconds == 1'706'933'106'000'007'000 && Time{.nanoseconds = nanoseconds} == time);
    const auto [year, month, day, hour, minute, second, nanosecond] = toCivil(time);
    expect(std::vector{year, month, day, hour, minute, second, nanosecond} == std::vector{2024, 2, 3, 4, 5, 6, 7000});
    expect(fromCivil({}) == Time{} && !fromCivil({.year = 2024, .month = 13}) && dayOfYear(time) == 34);
    expect(formatTime(time) == "2024-02-03T04:05:06.000007Z");
    expect(parseTime("2024-02-03 05:05:06.000007+01:00") == time && !parseTime("soon"));

    const TimeRange range{time, time.plusSeconds(1.5)};
    const auto [from, to] = range;
    expect(from < to && within(from.secondsSince(to), -1.5) && within(range.seconds(), 1.5));
    expect(range.contains(from) && !range.contains(to) && range == TimeRange{.from = from, .to = to});
}

static_assert(typed<double>(&Position::x, &Position::y, &Position::depth, &GeoPoint::latitude, &GeoPoint::longitude,
                            &Orientation::azimuth, &Orientation::dip));
static_assert(typed<std::map<std::string, Position, std::less<>>>(&Geometry::stations));
static_assert(typed<optional<GeoPoint>>(&Geometry::origin));
static_assert(typed<double(const Position&, const Position&)>(&undertone::distance));
static_assert(typed<Position(const GeoPoint&, const GeoPoint&, double)>(&toLocal));
static_assert(typed<GeoPoint(const GeoPoint&, const Position&)>(&toGeographic));

void checkPlaces() {
    expect(within(distance(Position{2, 3, 6}, Position{}), 7));
    const GeoPoint origin{45, 10};
    const auto [x, y, depth] = toLocal(origin, {.latitude = 45.01, .longitude = 10}, 30);
    expect(within(x, 0, 1e-6) && within(y, 1111.3, 0.1) && depth == 30);
    const auto [latitude, longitude] = toGeographic(origin, {.x = x, .y = y, .depth = depth});
    expect(within(latitude, 45.01) && within(longitude, 10));
    const auto [azimuth, dip] = Orientation{10, 20};
    expect(Orientation{.azimuth = azimuth, .dip = dip} == Orientation{10, 20});
    const Geometry geometry{{{"A", {1, 2, 3}}}, origin};
    expect(geometry == Geometry{.stations = {{"A", {1, 2, 3}}}, .origin = origin} && geometry != Geometry{});
}

static_assert(std::is_same_v<Traces, Matrix<float>>);
static_assert(typed<void*(size_t)>(&allocateBlock) && typed<void(void*) noexcept>(&freeBlock));
static_assert(typed<void(void*, size_t)>(&preferLargePages));
static_assert(typed<size_t() const>(&Traces::rows, &Traces::columns, &Traces::size));

void checkMatrices() {
    Matrix<int> matrix(2, 3, 7);
    const std::span<int> row = matrix[1];
    row[2] = 9;
    const Matrix<int> copy = matrix;
    const std::span<const int> flat = copy.flat();
    expect(copy == matrix && copy.rows() == 2 && copy.columns() == 3 && copy.size() == 6);
    expect(flat[5] == 9 && copy[0][0] == 7 && copy.data() == flat.data() && copy.data() != matrix.data());
    matrix.reshape(3, 2);
    expect(matrix[2][1] == 9 && matrix.flat().size() == 6 && matrix != copy);
    Matrix<int> other;
    other.swap(matrix);
    expect(matrix.empty() && other.rows() == 3);
    matrix = std::move(other);
    expect(matrix.rows() == 3 && Traces::forOverwrite(4, 5).size() == 20 && Traces(1, 1)[0][0] == 0);

    void* block = allocateBlock(100);
    preferLargePages(block, 100);
    expect(reinterpret_cast<std::uintptr_t>(block) % 64 == 0);
    freeBlock(block);
}

static_assert(numbered(Component::East, Component::North, Component::Vertical, Component::Unknown));
static_assert(numbered(SampleType::Int32, SampleType::Float32, SampleType::Float64));
static_assert(typed<SampleType(SampleType)>(&processedType));
static_assert(typed<std::string>(&Channel::id, &Channel::receiver, &Receiver::name));
static_assert(typed<Component>(&Channel::component) && typed<bool>(&Channel::muted));
static_assert(typed<optional<Position>>(&Channel::position, &Receiver::position));
static_assert(typed<optional<Orientation>>(&Channel::orientation) && typed<std::vector<size_t>>(&Receiver::channels));
static_assert(typed<std::shared_ptr<const SourceHeader>>(&Channel::header));
static_assert(std::is_same_v<LayoutPtr, std::shared_ptr<const Layout>>);
static_assert(typed<std::vector<Channel>(size_t, size_t)>(&Layout::numberedChannels));
static_assert(typed<const std::vector<Channel>&() const>(&Layout::channels));
static_assert(typed<const std::vector<Receiver>&() const>(&Layout::receivers));
static_assert(typed<size_t(size_t) const>(&Layout::receiverOf) && typed<double() const>(&Layout::rate));
static_assert(typed<const optional<GeoPoint>&() const>(&Layout::origin) && typed<Geometry() const>(&Layout::geometry));
static_assert(typed<bool() const>(&Layout::isThreeComponent, &Layout::hasPositions));
static_assert(typed<std::vector<std::vector<size_t>>() const>(&Layout::sections));
static_assert(typed<std::vector<double>() const>(&Layout::distancesAlongArray));

void checkLayouts() {
    expect(letterOf(Component::North) == 'N' && letterOf(Component::Unknown) == '?');
    expect(processedType(SampleType::Int32) == SampleType::Float32);
    const Layout numberedOnes(Layout::numberedChannels(2, 3), 100);
    expect(numberedOnes.isThreeComponent() && !numberedOnes.hasPositions() && numberedOnes.receiverOf(4) == 1);
    expect(numberedOnes.sections() == std::vector<std::vector<size_t>>{{0, 3}, {1, 4}, {2, 5}});
    const Receiver second{"R002", {3, 4, 5}, std::nullopt};
    expect(numberedOnes.receivers()[1].name == second.name && numberedOnes.receivers()[1].channels == second.channels);

    const Layout placed({{"XX.A..GPZ", "A", Component::Vertical, Position{}, Orientation{0, -90}, true, nullptr},
                         {.id = "XX.B..GPZ", .receiver = "B", .position = Position{3, 4, 0}}},
                        250, GeoPoint{1, 2});
    expect(placed.channels()[0].muted && !placed.channels()[1].muted && placed.rate() == 250);
    expect(placed.origin() == GeoPoint{1, 2} && placed.geometry().stations.at("B") == Position{3, 4, 0});
    expect(placed.distancesAlongArray().size() == 2 && within(placed.distancesAlongArray()[1], 5));
    expect(throws<DataError>([] { return Layout({}, 0); }));
}

static_assert(typed<size_t>(&SampleRange::begin, &SampleRange::end));
static_assert(typed<size_t() const>(&SampleRange::size, &Gather::channelCount, &Gather::sampleCount));
static_assert(typed<const Layout&() const>(&Gather::layout) && typed<const LayoutPtr&() const>(&Gather::sharedLayout));
static_assert(typed<const Matrix<double>&() const>(&Gather::samples) && typed<bool() const>(&Gather::empty));
static_assert(typed<std::span<const double>(size_t) const>(&Gather::operator[]));
static_assert(typed<SampleType() const>(&Gather::sampleType) && typed<double() const>(&Gather::rate, &Gather::seconds));
static_assert(typed<Time() const>(&Gather::start) && typed<Time(size_t) const>(&Gather::timeOf));
static_assert(typed<TimeRange() const>(&Gather::range) && typed<Gather(SampleRange) const>(&Gather::slice));
static_assert(typed<SampleRange(const TimeRange&) const>(&Gather::samplesIn));
static_assert(typed<Gather(Matrix<double>, SampleType) const>(&Gather::withSamples));
static_assert(typed<Gather(LayoutPtr) const>(&Gather::withLayout));
static_assert(typed<bool(const Gather&) const>(&Gather::isSameAs));
static_assert(typed<Gather(const Gather&, const Gather&)>(&difference));

void checkGathers() {
    const LayoutPtr layout = std::make_shared<const Layout>(Layout::numberedChannels(2, 1), 10);
    const Gather gather(layout, Time{5}, Matrix<double>(2, 20, 3), SampleType::Int32);
    expect(Gather().empty() && gather.channelCount() == 2 && gather.sampleCount() == 20 && gather[1][19] == 3);
    expect(gather.sharedLayout() == layout && &gather.layout() == layout.get() && gather.start() == Time{5});
    expect(gather.rate() == 10 && gather.seconds() == 2 && gather.range().to == Time{2'000'000'005});
    const auto [begin, end] = gather.samplesIn({gather.timeOf(4), gather.timeOf(99)});
    expect(SampleRange{.begin = begin, .end = end} == SampleRange{4, 20} && SampleRange{begin, end}.size() == 16);
    expect(gather.slice({4, 9}).sampleCount() == 5 && gather.slice({4, 9}).start() == gather.timeOf(4));

    const Gather ones = gather.withSamples(Matrix<double>(2, 20, 1));
    expect(gather.sampleType() == SampleType::Int32 && ones.sampleType() == SampleType::Float32);
    expect(difference(gather, ones).samples() == Matrix<double>(2, 20, 2));
    expect(gather.withLayout(layout).isSameAs(gather) && !ones.isSameAs(gather));
    expect(throws<UsageError>([&] { return Gather(layout, {}, Matrix<double>(3, 1)); }));
}

static_assert(typed<void() const>(&Progress::cancel, &Progress::checkpoint));
static_assert(typed<bool() const>(&Progress::isCancelled) && typed<void(double) const>(&Progress::report));
static_assert(typed<Progress(double, double) const>(&Progress::part) && typed<Progress() const>(&Progress::silent));
static_assert(typed<Progress(size_t, size_t) const>(&Progress::step));
static_assert(typed<void(size_t, const std::function<void(size_t)>&, const Progress&)>(&parallelFor));
static_assert(typed<void(size_t)>(&setThreadCount) && typed<size_t()>(&threadCount));

void checkThreads() {
    double seen = 0;
    const Progress progress([&](double fraction) { seen = fraction; });
    progress.silent().report(1);
    progress.checkpoint();
    expect(seen == 0 && !progress.isCancelled() && !Progress().isCancelled());
    progress.part(0, 0.5).step(1, 2).report(0.5);
    expect(within(seen, 0.375));
    progress.silent().cancel();
    expect(progress.isCancelled() && throws<Cancelled>([&] { progress.checkpoint(); }));

    setThreadCount(1);
    expect(threadCount() == 1);
    setThreadCount(0);
    std::vector<size_t> squares(4);
    const auto square = [&](size_t index) { squares[index] = index * index; };
    parallelFor(squares.size(), square);
    expect(squares == std::vector<size_t>{0, 1, 4, 9});
    expect(throws<Cancelled>([&] { parallelFor(squares.size(), square, progress); }));
}

}  // namespace

void checkCore() {
    checkErrors();
    checkTimes();
    checkPlaces();
    checkMatrices();
    checkLayouts();
    checkGathers();
    checkThreads();
}

}  // namespace client
