#pragma once

#include <filesystem>
#include <internal/system.hpp>
#include <map>
#include <string>
#include <vector>

#include "history/stand_in.hpp"

namespace rastrum::debug {

/// A temporary folder with the compiled stand-ins, and with copies of the sources that are not
/// files of the user's.
class StandInFolder {
public:
    StandInFolder();
    StandInFolder(const StandInFolder&) = delete;
    StandInFolder& operator=(const StandInFolder&) = delete;
    ~StandInFolder();

    /// Null if it cannot be built.
    stand_in::Start start_of(const detail::ShaderDescription& shader);

private:
    std::string file_of(const detail::Source& source);
    stand_in::Start build(const std::string& text);

    std::vector<system::Library> libraries_;
    std::filesystem::path folder_;
    std::map<std::pair<std::string, std::string>, std::string> copies_;
    std::map<std::string, stand_in::Start> starts_;
};

}  // namespace rastrum::debug
