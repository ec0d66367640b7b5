#pragma once

#include "ui/forms/growthmodelform.h"

namespace sparwatch {

// A location of a type. It shows and stores only the tabs that its way of tracking needs.
class LocationForm : public GrowthModelForm {
    Q_OBJECT

public:
    LocationForm(Session& session, const Fields& ownFields);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    [[nodiscard]] bool isUsed(int tab) const;
    void showUsedTabs();
    void takePublishedSizes();

    Session* m_session;
    FieldForm* m_sizes;
};

} // namespace sparwatch
