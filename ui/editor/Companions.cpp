#include "Companions.h"

#include "PlaceEdit.h"
#include "RequestForm.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace wayfare {

Companions::Companions(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_newHome(new PlaceEdit(workspace))
    , m_mistake(new Note(&Colours::error))
    , m_formLayout(new QVBoxLayout)
{
    m_newHome->setObjectName("newCompanion");
    m_newHome->setAccessibleName(tr("Add friends from another home"));
    m_newHome->setPlaceholderText(tr("Friends join from…"));
    m_newHome->setChoosesOnLeaving(false);
    auto *layout = flushLayout<QVBoxLayout>(this);
    layout->addLayout(m_formLayout);
    layout->addWidget(m_newHome);
    layout->addWidget(m_mistake);
    connect(m_newHome, &PlaceEdit::placeChosen, this, [this](const PlaceName &place) {
        m_newHome->setPlace({});
        if (!place.names.empty())
            m_workspace.edit(tr("Add Friends"), [&](TripSpec &request) { request.companions.add({place}); });
    });
}

void Companions::addForm()
{
    auto *form = new RequestForm(m_workspace);
    const CompanionIndex group = m_forms.add(form);
    const auto at = [group](const FieldKey *key) { return Field{.key = key, .companion = group}; };
    const auto countOf = [group](int Party::*people) {
        return [=](TripSpec &request) -> auto & { return request.companions[group].party.*people; };
    };
    form->setObjectName(QStringLiteral("companion %1").arg(group.value()));
    form->setContentsMargins(0, 4, 0, 4);
    form->addPlace({"companionFrom", tr("Friends from"), at(&key::from)}, {},
                   [group](TripSpec &request) -> auto & { return request.companions[group].from; });
    form->addNumber({"companionAdults", tr("Adults"), at(&key::adults)}, countOf(&Party::adults));
    form->addNumber({"companionChildren", tr("Children"), at(&key::children)}, countOf(&Party::children));
    form->addNumber({"companionInfants", tr("Infants"), at(&key::infants)}, countOf(&Party::infants),
                    limits::adults);
    auto *remove = new QPushButton(tr("Remove These Friends"));
    remove->setObjectName("removeCompanion");
    connect(remove, &QPushButton::clicked, this, [this, group] {
        m_workspace.edit(tr("Remove Friends"), [&](TripSpec &request) {
            request.companions.erase(request.companions.begin() + group.value());
        });
    });
    form->addWidget(remove);
    m_formLayout->addWidget(form);
    form->show();
}

void Companions::showRequest(const TripSpec &request)
{
    // One form over the limit shows that there is more; thousands would stall the window.
    const int count = std::min(request.companions.count(), limits::companions + 1);
    const bool isGrowing = m_forms.count() < count;
    for (; m_forms.count() > count; m_forms.pop_back())
        retire(m_forms.back(), m_newHome);
    while (m_forms.count() < count)
        addForm();
    for (RequestForm *form : m_forms)
        form->showRequest(request);
    if (isGrowing)
        emit fieldsChanged();
}

void Companions::showMistakes(const Diagnostics &mistakes)
{
    m_mistake->say(textsOf(mistakes, Field{&key::companions}).value(0));
    for (RequestForm *form : m_forms)
        form->showMistakes(mistakes);
}

} // namespace wayfare
