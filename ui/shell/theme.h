#pragma once

namespace sparwatch {

enum class Theme { System, Light, Dark };

Theme savedTheme();
// Applies it to the whole application, and remembers it.
void useTheme(Theme theme);

} // namespace sparwatch
