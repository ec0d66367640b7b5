#pragma once

namespace sparwatch {

// Takes up the fonts that are installed beside the program, as on Windows, so that screens and pages are set
// the same on every system.
void useOwnFonts();

} // namespace sparwatch
