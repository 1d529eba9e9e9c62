#pragma once

#include "engine/io/table.h"

namespace undertone {

/// As Table::read, but a row that starts with a spreadsheet's error, such as #REF!, is refused. Taken for a comment, it
/// would vanish without a word.
Table readTableWithoutErrors(const std::filesystem::path& path, const std::vector<Table::Names>& columns);

}  // namespace undertone
