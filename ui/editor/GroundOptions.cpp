#include "GroundOptions.h"

#include "Formatting.h"
#include "PlaceText.h"
#include "RequestForm.h"
#include "dialogs/NewWayDialog.h"
#include "widgets/Controls.h"

#include <QBoxLayout>
#include <QPushButton>

namespace wayfare {

GroundOptions::GroundOptions(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_linkLayout(new QVBoxLayout)
    , m_transferLayout(new QVBoxLayout)
{
    auto *addLink = new QPushButton(tr("Add a Train, Coach or Ferry…"));
    addLink->setObjectName("addLink");
    auto *addTransfer = new QPushButton(tr("Add a Way to an Airport…"));
    addTransfer->setObjectName("addTransfer");
    auto *layout = flushLayout<QVBoxLayout>(this);
    layout->addLayout(m_linkLayout);
    layout->addWidget(addLink);
    layout->addLayout(m_transferLayout);
    layout->addWidget(addTransfer);

    for (const auto &[button, kind] :
         {std::pair(addLink, NewWayDialog::Kind::Link), {addTransfer, NewWayDialog::Kind::Transfer}})
        connect(button, &QPushButton::clicked, this,
                [this, own = kind] { (new NewWayDialog(m_workspace, own, this))->open(); });
}

void GroundOptions::addLinkForm()
{
    auto *form = new RequestForm(m_workspace);
    const LinkIndex link = m_links.add(form);
    form->setObjectName(QStringLiteral("link %1").arg(link.value()));
    form->setContentsMargins(0, 8, 0, 0);
    form->addPlace({"linkFrom", tr("From"), Field{&key::from, {}, link}}, {},
                   [link](TripSpec &request) -> auto & { return request.links[link].from; });
    form->addPlace({"linkTo", tr("To"), Field{&key::legTo, {}, link}}, {},
                   [link](TripSpec &request) -> auto & { return request.links[link].to; });
    form->addFlag({"linkBothWays", tr("In both directions"), Field{&key::bothWays, {}, link}},
                  [link](TripSpec &request) -> auto & { return request.links[link].isBothWays; });
    form->addChoice(
        {"linkMode", tr("By"), Field{&key::mode, {}, link}},
        [](const TripSpec &) { return NewWayDialog::modeChoices(); },
        {[link](TripSpec &request) { return static_cast<int>(request.links[link].mode); },
         [link](TripSpec &request, int index) { request.links[link].mode = static_cast<Mode>(index); }});
    form->addTime({"linkDepart", tr("Leaves at"), Field{&key::depart, {}, link}}, tr("Any time of day"),
                  [link](TripSpec &request) -> auto & { return request.links[link].departs; });
    form->addAmount({"linkPrice", tr("Price each"), Field{&key::price, {}, link}},
                    [link](TripSpec &request) -> auto & { return request.links[link].price; });
    form->addDuration({"linkDuration", tr("Takes"), Field{&key::linkMinutes, {}, link}}, tr("Not known"),
                      [link](TripSpec &request) -> auto & { return request.links[link].duration; });
    form->addChoice({"linkUse", tr("Use it")},
                    [](const TripSpec &) {
                        return QStringList{tr("If it is best"), tr("Always"), tr("Never: no way here")};
                    },
                    {[link](TripSpec &request) {
                         return request.links[link].isNever
                                    ? 2
                                    : static_cast<int>(request.links[link].isRequired);
                     },
                     [link](TripSpec &request, int index) {
                         request.links[link].isRequired = index == 1;
                         request.links[link].isNever = index == 2;
                     }});
    auto *remove = new QPushButton(tr("Remove This Journey"));
    remove->setObjectName("removeLink");
    connect(remove, &QPushButton::clicked, this, [this, link] {
        m_workspace.edit(tr("Remove Journey"), [&](TripSpec &request) {
            request.links.erase(request.links.begin() + link.value());
        });
    });
    form->addWidget(remove);
    m_linkLayout->addWidget(form);
    form->show();
}

void GroundOptions::addTransferForm()
{
    auto *form = new RequestForm(m_workspace);
    const TransferIndex index = m_transfers.add(form);
    const auto at = [index](const FieldKey *key) { return Field{key, {}, {}, index}; };
    form->setObjectName(QStringLiteral("transfer %1").arg(index.value()));
    form->setContentsMargins(0, 8, 0, 0);
    form->addPlace({"transferPlace", tr("Between"), at(&key::place)}, {},
                   [index](TripSpec &request) -> auto & { return request.transfers[index].place; });
    form->addPlace({"transferAirport", tr("And airport"), at(&key::airport)}, {},
                   [index](TripSpec &request) -> auto & { return request.transfers[index].airport; });
    form->addAmount({"transferPrice", tr("Price each"), at(&key::price)},
                    [index](TripSpec &request) -> auto & { return request.transfers[index].price; });
    form->addDuration({"transferDuration", tr("Takes"), at(&key::transferMinutes)}, tr("As estimated"),
                      [index](TripSpec &request) -> auto & { return request.transfers[index].duration; });
    auto *remove = new QPushButton(tr("Remove This Way"));
    remove->setObjectName("removeTransfer");
    connect(remove, &QPushButton::clicked, this, [this, index] {
        m_workspace.edit(tr("Remove Way to an Airport"), [&](TripSpec &request) {
            request.transfers.erase(request.transfers.begin() + index.value());
        });
    });
    form->addWidget(remove);
    m_transferLayout->addWidget(form);
    form->show();
}

void GroundOptions::showRequest(bool isFolded, QWidget *fallback)
{
    // A file may hold thousands, which would stall the window.
    constexpr int mostShown = 50;
    const TripSpec &request = m_workspace.state().request();
    bool isGrowing = false;
    const auto show = [&](auto &forms, int wanted, void (GroundOptions::*addForm)()) {
        const int count = isFolded ? 0 : std::min(wanted, int{mostShown});
        for (; forms.count() > count; forms.pop_back())
            retire(forms.back(), fallback);
        for (; forms.count() < count; isGrowing = true)
            (this->*addForm)();
        for (RequestForm *form : forms)
            form->showRequest(request);
    };
    show(m_links, request.links.count(), &GroundOptions::addLinkForm);
    show(m_transfers, request.transfers.count(), &GroundOptions::addTransferForm);
    if (isGrowing)
        emit fieldsChanged();
}

void GroundOptions::showMistakes(const Diagnostics &mistakes)
{
    for (RequestForm *form : m_links)
        form->showMistakes(mistakes);
    for (RequestForm *form : m_transfers)
        form->showMistakes(mistakes);
}

QStringList GroundOptions::summary(const ResolvedTrip &resolved)
{
    QStringList links;
    QStringList struckOut;
    for (const Link &link : resolved.links) {
        if (link.kind == Link::Kind::Never)
            struckOut.append(PlaceText::name(link.from) + QStringLiteral(" – ") + PlaceText::name(link.to));
        else if (link.kind != Link::Kind::Estimate && link.kind != Link::Kind::WayBack)
            links.append(PlaceText::name(link.from) +
                         (link.isBothWays ? QStringLiteral(" ↔ ") : QStringLiteral(" → ")) +
                         PlaceText::name(link.to));
    }
    QStringList transfers;
    for (const OwnTransfer &transfer : resolved.transfers)
        transfers.append(PlaceText::name(transfer.place) + QStringLiteral(" – ") +
                         PlaceText::name(transfer.airport));
    QStringList lines;
    for (const auto &[heading, list] : {std::pair(tr("Your own journeys: %1"), links),
                                        {tr("No way overland: %1"), struckOut},
                                        {tr("Your ways to airports: %1"), transfers}}) {
        if (!list.isEmpty())
            lines.append(heading.arg(Format::someOf(list)));
    }
    return lines;
}

} // namespace wayfare
