#include "core/base/message.h"

namespace sparwatch {

Message Message::tr(const char* phrase)
{
    Message message;
    message.m_phrase = phrase;
    return message;
}

Message Message::arg(std::string text) const
{
    return with(std::move(text));
}

Message Message::arg(double number) const
{
    return with(number);
}

Message Message::arg(double value, Dimension dimension) const
{
    return with(Quantity{value, dimension});
}

Message Message::arg(const Message& inner) const
{
    return with(std::make_shared<const Message>(inner));
}

Message Message::number(double value)
{
    Message message;
    message.m_phrase = "%1";
    return message.with(value);
}

Message Message::verbatim(std::string text)
{
    Message message;
    message.m_phrase = "%1";
    return message.with(std::move(text));
}

bool Message::operator==(const Message& other) const
{
    return std::string_view(m_phrase) == other.m_phrase && m_arguments == other.m_arguments;
}

Message Message::with(Argument argument) const
{
    Message filled = *this;
    filled.m_arguments.push_back(std::move(argument));
    return filled;
}

} // namespace sparwatch
