#include "ui/plots/colours.h"

#include <array>

namespace sparwatch {
namespace {

struct Shades {
    QRgb light;
    QRgb dark;

    [[nodiscard]] QColor on(bool isDark) const { return {isDark ? dark : light}; }
};

} // namespace

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Base).lightness() < palette.color(QPalette::Text).lightness();
}

QColor inkColour(Ink ink, bool dark)
{
    static constexpr std::array<Shades, 4> meanings{
        {{0x707780, 0xa4abb4}, {0xb36b00, 0xf0b050}, {0xc62828, 0xff7b72}, {0x9dc3e0, 0x3f6a8c}}};
    static constexpr std::array<Shades, 6> series{{{0x0b62a4, 0x64b5f6},
                                                   {0x00856a, 0x4dd0a8},
                                                   {0xa33b8c, 0xe695d4},
                                                   {0xd55e00, 0xffa05c},
                                                   {0x4b3fb5, 0xb0a6ff},
                                                   {0x6b5d00, 0xd8cb60}}};
    const auto index = static_cast<std::size_t>(ink);
    return (index < meanings.size() ? meanings.at(index)
                                    : series.at((index - meanings.size()) % series.size()))
        .on(dark);
}

QColor toneColour(Tone tone, bool dark)
{
    static constexpr std::array<Shades, 6> shades{{{0x202428, 0xe0e3e6},
                                                   {0x1b7f45, 0x5fd08b},
                                                   {0x8a6a00, 0xf2d55c},
                                                   {0xb85600, 0xffab5c},
                                                   {0xc62828, 0xff8a80},
                                                   {0x5a6068, 0xa4abb4}}};
    return shades.at(static_cast<std::size_t>(tone)).on(dark);
}

QColor toneBackground(Tone tone, bool dark)
{
    switch (tone) {
    case Tone::Good: return Shades{0xd5eedb, 0x1e4a2c}.on(dark);
    case Tone::Notice: return Shades{0xfdf3c4, 0x51481a}.on(dark);
    case Tone::Warning: return Shades{0xffd9a8, 0x6b4210}.on(dark);
    case Tone::Danger: return Shades{0xf9c6c6, 0x732424}.on(dark);
    case Tone::Muted: return Shades{0xe4e6e9, 0x3c4046}.on(dark);
    case Tone::Plain: break;
    }
    return Qt::transparent;
}

} // namespace sparwatch
