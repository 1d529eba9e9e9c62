#include "engine/formats/catalogues/spreadsheet_errors.h"

#include "engine/core/text.h"
#include "engine/io/text_file.h"

namespace undertone {

Table readTableWithoutErrors(const std::filesystem::path& path, const std::vector<Table::Names>& columns) {
    const std::string text = readTextFile(path);
    Table table = Table::parse(text, path.string(), columns);
    std::size_t number = 0;
    for (const std::string& line : split(text, '\n')) {
        ++number;
        for (const char* error : {"#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!"}) {
            if (trim(line).starts_with(error)) {
                table.fail({number}, Message("it starts with {}, which is a spreadsheet's error", error));
            }
        }
    }
    return table;
}

}  // namespace undertone
