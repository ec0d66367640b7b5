#pragma once

#include "core/types/configuration.h"
#include "ui/forms/fieldform.h"

namespace sparwatch {

// The keys of a Configuration, for a repair and for a type's scheme.
class ConfigurationForm : public FormGroup {
    Q_OBJECT

public:
    explicit ConfigurationForm(Session& session);

    void setConfiguration(const Configuration& configuration);
    // Raises a problem, naming the field, for what cannot be read.
    [[nodiscard]] Configuration configuration() const;

private:
    Formats m_formats;
};

} // namespace sparwatch
