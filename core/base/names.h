#pragma once

#include "core/base/result.h"

#include <algorithm>
#include <functional>

namespace sparwatch {

template <typename Items, typename Name>
std::string listOfNames(const Items& items, const Name& name)
{
    std::string list;
    for (const auto& item : items) {
        list += (list.empty() ? "" : ", ") + std::string(std::invoke(name, item));
    }
    return list;
}

// The index of the item called `wanted`. Otherwise raises `unknown`, whose next two arguments
// become the wanted name and the known ones.
template <typename Items, typename Name>
std::size_t indexOfName(const Items& items, const Name& name, const std::string& wanted,
                        const Message& unknown)
{
    const auto found = std::ranges::find(items, wanted, name);
    if (found == items.end()) {
        fail(unknown.arg(wanted).arg(listOfNames(items, name)));
    }
    return static_cast<std::size_t>(found - items.begin());
}

} // namespace sparwatch
