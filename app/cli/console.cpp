#include "app/cli/console.h"

#include <chrono>
#include <csignal>

#include <fmt/core.h>
#include <unistd.h>

namespace undertone {
namespace {

// A signal handler can reach only global state.
std::atomic<const Progress*> interruptible{nullptr};

void interrupt(int signal) {
    // A second signal ends the program at once.
    std::signal(signal, SIG_DFL);
    if (const Progress* progress = interruptible) {
        progress->cancel();
    }
}

void routeSignalsTo(const Progress* progress) {
    interruptible = progress;
    for (const int signal : {SIGINT, SIGTERM}) {
        std::signal(signal, progress != nullptr ? interrupt : SIG_DFL);
    }
}

std::string_view clearLine() {
    return isatty(STDERR_FILENO) != 0 ? "\r\033[K" : "";
}

void drawBar(const std::string& title, double fraction, double seconds) {
    constexpr std::size_t width = 30;
    constexpr double patience = 0.3;
    if (seconds > patience && !clearLine().empty()) {
        const auto left = static_cast<long>(seconds * (1 - fraction) / fraction);
        fmt::print(stderr, "{}{} [{:<{}}] {:3.0f}%, {}:{:02} left", clearLine(), title,
                   std::string(static_cast<std::size_t>(fraction * width), '#'), width, 100 * fraction, left / 60,
                   left % 60);
    }
}

}  // namespace

void warn(std::string_view message) {
    fmt::print(stderr, "{}warning: {}\n", clearLine(), message);
}

void warn(const std::vector<std::string>& messages) {
    for (const std::string& message : messages) {
        warn(message);
    }
}

void warn(const Notes& messages) {
    warn(textsOf(messages));
}

ProgressBar::ProgressBar(std::string title)
    : progress_([title = std::move(title), began = std::chrono::steady_clock::now()](double fraction) {
          drawBar(title, fraction, std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count());
      }),
      outer_(interruptible) {
    routeSignalsTo(&progress_);
}

ProgressBar::~ProgressBar() {
    routeSignalsTo(outer_);
    std::fwrite(clearLine().data(), 1, clearLine().size(), stderr);
}

}  // namespace undertone
