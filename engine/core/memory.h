#pragma once

namespace undertone {

/// Asks the allocator to keep freed blocks for the next window of a record, instead of handing them back to the
/// system and having them cleared again. It affects the whole process, so programs call it and the library does not.
void keepFreedMemory();

}  // namespace undertone
