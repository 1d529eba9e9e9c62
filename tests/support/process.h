#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tests/support/files.h"

namespace undertone::test {

struct Finished {
    int exitCode = 0;  ///< 128 plus the signal, if one ended it.
    std::string out;
    std::string error;
};

/// A program started without a shell. It is killed if it outlives this object.
class Process {
public:
    Process(const std::filesystem::path& program, std::vector<std::string> arguments);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    void signal(int number) const;
    Finished wait();

private:
    ScratchFolder streams_;
    int id_ = 0;
};

/// A program of this build, which lies beside the running test.
std::filesystem::path builtProgram(const std::string& name);

Finished runCli(std::vector<std::string> arguments);

}  // namespace undertone::test
