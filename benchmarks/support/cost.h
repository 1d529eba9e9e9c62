#pragma once

#include <chrono>
#include <functional>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "engine/core/error.h"

namespace undertone {

struct Cost {
    double seconds = 0;
    double cpuSeconds = 0;
    double megabytes = 0;
};

/// A process of its own gives each task its own peak of memory.
inline Cost costOf(const std::function<void()>& task) {
    const auto begin = std::chrono::steady_clock::now();
    const pid_t child = fork();
    if (child == 0) {
        task();
        _exit(0);
    }
    int status = 0;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) != child || status != 0) {
        throw Error("A task failed.");
    }
    const auto secondsOf = [](timeval time) {
        return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
    };
    return {std::chrono::duration<double>(std::chrono::steady_clock::now() - begin).count(),
            secondsOf(usage.ru_utime) + secondsOf(usage.ru_stime), static_cast<double>(usage.ru_maxrss) * 1024 / 1e6};
}

}  // namespace undertone
