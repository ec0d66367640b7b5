#include "ui/plots/labelplacing.h"

#include <algorithm>

namespace sparwatch {
namespace {

std::vector<QRectF> placesFor(const LabelSpot& spot, const QRectF& area)
{
    constexpr int tiers = 3;
    const double width = spot.size.width();
    const double height = spot.size.height();
    std::vector<QRectF> places;
    for (int tier = 0; tier < tiers; ++tier) {
        if (spot.horizontal) {
            const double x = area.left() + 2 + tier * std::max(width, area.width() / tiers);
            places.insert(places.end(),
                          {{x, spot.at - height, width, height}, {x, spot.at + 1, width, height}});
        } else {
            const double y = area.bottom() - (tier + 1) * height;
            places.insert(places.end(), {{spot.at, y, width, height}, {spot.at - width, y, width, height}});
        }
    }
    return places;
}

} // namespace

std::vector<QRectF> placeApart(const std::vector<LabelSpot>& spots, const QRectF& area)
{
    std::vector<QRectF> taken(spots.size());
    const auto place = [&](std::size_t i) {
        const std::vector<QRectF> places =
            spots[i].size.isEmpty() ? std::vector<QRectF>() : placesFor(spots[i], area);
        const auto free = std::ranges::find_if(places, [&](const QRectF& candidate) {
            return area.contains(candidate) && std::ranges::none_of(taken, [&](const QRectF& other) {
                       return other.intersects(candidate);
                   });
        });
        taken[i] = free != places.end() ? *free : QRectF();
    };
    for (std::size_t i = 0; i < spots.size(); ++i) {
        if (spots[i].horizontal) {
            place(i);
        }
    }
    for (std::size_t i = spots.size(); i > 0; --i) {
        if (!spots[i - 1].horizontal) {
            place(i - 1);
        }
    }
    return taken;
}

} // namespace sparwatch
