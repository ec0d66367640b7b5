#pragma once

#include "core/units/units.h"

#include <memory>
#include <string>
#include <variant>
#include <vector>

// Tells lupdate that a class has its own tr(), without bringing Qt into the engine.
#define SPARWATCH_TRANSLATABLE(context)

namespace sparwatch {

// A reason as a value: an untranslated phrase and its arguments. The front ends translate it and
// write its numbers in the user's locale and units.
class Message {
    SPARWATCH_TRANSLATABLE(Message)

public:
    using Argument = std::variant<std::string, double, Quantity, std::shared_ptr<const Message>>;

    static Message tr(const char* phrase);
    // Text that is the same in every language.
    static Message verbatim(std::string text);

    static Message number(double value);

    // Each call fills the next of %1, %2, …
    [[nodiscard]] Message arg(std::string text) const;
    [[nodiscard]] Message arg(double number) const;
    [[nodiscard]] Message arg(double value, Dimension dimension) const;
    [[nodiscard]] Message arg(const Message& inner) const;

    [[nodiscard]] const char* phrase() const { return m_phrase; }
    [[nodiscard]] const std::vector<Argument>& arguments() const { return m_arguments; }

    // An inner message must be the same object.
    bool operator==(const Message& other) const;

private:
    [[nodiscard]] Message with(Argument argument) const;

    const char* m_phrase = "";
    std::vector<Argument> m_arguments;
};

} // namespace sparwatch
