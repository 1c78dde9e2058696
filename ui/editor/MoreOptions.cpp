#include "MoreOptions.h"

#include "Formatting.h"
#include "RequestEdits.h"
#include "RequestForm.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

namespace wayfare {
namespace {

constexpr auto optionsUnfoldedKey = "window/moreOptions";

} // namespace

MoreOptions::MoreOptions(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_unfold(foldButton(tr("&More options")))
    , m_summary(new Note(&Colours::muted))
    , m_page(new QWidget)
    , m_form(new RequestForm(workspace))
    , m_linkLayout(new QVBoxLayout)
{
    m_unfold->setObjectName("moreOptions");
    m_summary->setEmphasis(0.9, QFont::Normal);
    auto *addLink = new QPushButton(tr("Add a Train or Other Link"));
    addLink->setObjectName("addLink");
    auto *page = new QVBoxLayout(m_page);
    page->setContentsMargins({});
    page->addWidget(m_form);
    page->addLayout(m_linkLayout);
    page->addWidget(addLink);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_unfold);
    layout->addWidget(m_summary);
    layout->addWidget(m_page);
    createForm();

    m_unfold->setChecked(QSettings().value(optionsUnfoldedKey).toBool());
    m_page->setVisible(m_unfold->isChecked());
    connect(m_unfold, &QToolButton::toggled, this, [this](bool isUnfolded) {
        m_page->setVisible(isUnfolded);
        showRequest(m_workspace.session.plan().request);
        QSettings().setValue(optionsUnfoldedKey, isUnfolded);
    });
    connect(addLink, &QPushButton::clicked, this, [this] {
        // Without its places, or a free link would be in the trip at once.
        m_workspace.document.edit(tr("Add Link"), [](Request &request) {
            request.links.add({.price = Money(0, request.currency)});
        });
        firstControlOf(m_links.back())->setFocus();
        emit linkAdded(m_links.back());
    });
}

void MoreOptions::createForm()
{
    using Key = Field::Key;
    m_form->addNumber({"adults", tr("&Adults"), Field{Key::Adults}}, {1, limits::adults},
                      [](Request &request) -> auto & { return request.adults; });
    m_form->addNumber({"cabinBags", tr("Cabin bags each"), Field{Key::CabinBags}}, {0, limits::cabinBags},
                      [](Request &request) -> auto & { return request.bags.cabin; });
    m_form->addNumber({"checkedBags", tr("Checked bags each"), Field{Key::CheckedBags}},
                      {0, limits::checkedBags},
                      [](Request &request) -> auto & { return request.bags.checked; });

    const QStringList codes = Format::currencyCodes();
    m_form->addChoice({"currency", tr("&Currency")}, [](const Request &) { return Format::currencyCodes(); },
                      {[codes](Request &request) {
                           return static_cast<int>(codes.indexOf(Format::currencyCode(request.currency)));
                       },
                       [first = Request(), latest = Request()](Request &request, int index) mutable {
                           // Stepping through the list past a currency without decimals must not round the
                           // amounts for good.
                           if (request != latest)
                               first = request;
                           request = first;
                           changeCurrency(request, Currency::all().at(index));
                           latest = request;
                       }});

    m_form->addDates({"returnBy", tr("&Back by"), Field{Key::ReturnBy}}, RequestForm::Dates::OptionalDeadline,
                     {[](Request &request) {
                          return request.returnBy
                                     ? std::optional(DateRange{*request.returnBy, *request.returnBy})
                                     : std::nullopt;
                      },
                      [](Request &request, std::optional<DateRange> dates) {
                          request.returnBy = dates ? std::optional(dates->first) : std::nullopt;
                      }});
    m_form->addNights({"totalNights", tr("Nights in all"), Field{Key::TotalNights}},
                      [](Request &request) -> auto & { return request.totalNights; });

    constexpr int mostChangesListed = 20;
    const auto changeChoices = [](const Request &request) {
        QStringList texts{tr("Any number"), tr("None: direct only")};
        for (int count = 1; count <= std::clamp(request.maxChanges.value_or(0), 2, int(mostChangesListed));
             ++count)
            texts.append(tr("At most %1").arg(count));
        return texts;
    };
    m_form->addChoice({"maxChanges", tr("Changes on a leg"), Field{Key::MaxChanges}}, changeChoices,
                      {[](Request &request) {
                           return std::clamp(request.maxChanges.value_or(-1), -1, int(mostChangesListed)) + 1;
                       },
                       [](Request &request, int index) {
                           request.maxChanges = index > 0 ? std::optional(index - 1) : std::nullopt;
                       }});
    m_form->addDuration({"maxLeg", tr("Longest leg"), Field{Key::MaxLegMinutes}}, tr("Any length"),
                        [](Request &request) -> auto & { return request.maxLegDuration; });
}

void MoreOptions::addLinkForm()
{
    using Key = Field::Key;
    auto *form = new RequestForm(m_workspace);
    const LinkIndex link = m_links.add(form);
    form->setObjectName(QStringLiteral("link %1").arg(link.value()));
    form->setContentsMargins(0, 8, 0, 0);
    form->addPlace({"linkFrom", tr("Link from"), Field{Key::LinkFrom, {}, link}}, {},
                   [link](Request &request) -> auto & { return request.links[link].from; });
    form->addPlace({"linkTo", tr("Link to"), Field{Key::LinkTo, {}, link}}, {},
                   [link](Request &request) -> auto & { return request.links[link].to; });
    form->addAmount({"linkPrice", tr("Price each"), Field{Key::LinkPrice, {}, link}},
                    [link](Request &request) -> auto & { return request.links[link].price; });
    form->addDuration({"linkDuration", tr("Takes"), Field{Key::LinkMinutes, {}, link}}, tr("Not known"),
                      [link](Request &request) -> auto & { return request.links[link].duration; });
    auto *remove = new QPushButton(tr("Remove This Link"));
    remove->setObjectName("removeLink");
    connect(remove, &QPushButton::clicked, this, [this, link] {
        m_workspace.document.edit(tr("Remove Link"), [&](Request &request) {
            request.links.erase(request.links.begin() + link.value());
        });
    });
    form->addWidget(remove);
    m_linkLayout->addWidget(form);
    form->show();
}

void MoreOptions::showRequest(const Request &resolved)
{
    // A file may hold thousands, which would stall the window.
    constexpr int mostLinksShown = 50;
    const Request &request = m_workspace.document.request();
    const int count = m_unfold->isChecked() ? std::min(request.links.count(), mostLinksShown) : 0;
    const bool isGrowing = m_links.count() < count;
    for (; m_links.count() > count; m_links.pop_back())
        retire(m_links.back(), m_unfold);
    while (m_links.count() < count)
        addLinkForm();
    m_form->showRequest(request);
    for (RequestForm *form : m_links)
        form->showRequest(request);
    m_summary->say(m_unfold->isChecked() ? QString() : summary(resolved));
    if (isGrowing)
        emit fieldsChanged();
}

void MoreOptions::showMistakes(const std::vector<FieldMessage> &mistakes)
{
    const auto isOwn = [](const FieldMessage &mistake) {
        return mistake.field.link.isValid() ||
               (mistake.field.key >= Field::Key::ReturnBy && mistake.field.key <= Field::Key::CheckedBags);
    };
    if (std::ranges::any_of(mistakes, isOwn))
        m_unfold->setChecked(true);
    m_form->showMistakes(mistakes);
    for (RequestForm *form : m_links)
        form->showMistakes(mistakes);
}

QString MoreOptions::summary(const Request &resolved)
{
    QStringList rules;
    if (resolved.adults != 1)
        rules.append(tr("%n adult(s)", nullptr, resolved.adults));
    if (resolved.bags != Bags())
        rules.append(
            tr("Bags each: %1 cabin, %2 checked").arg(resolved.bags.cabin).arg(resolved.bags.checked));
    if (resolved.returnBy)
        rules.append(tr("Back by %1").arg(Format::longDate(*resolved.returnBy)));
    if (resolved.totalNights)
        rules.append(
            tr("%1 to %2 in all")
                .arg(QString::number(resolved.totalNights->min), Format::nights(resolved.totalNights->max)));
    if (resolved.maxChanges)
        rules.append(resolved.maxChanges == 0 ? tr("Direct flights only")
                                              : tr("Changes on a leg: at most %1").arg(*resolved.maxChanges));
    if (resolved.maxLegDuration)
        rules.append(tr("No leg over %1").arg(Format::duration(*resolved.maxLegDuration)));
    QStringList links;
    for (const Link &link : resolved.links)
        links.append(displayText(link.from.label + " → " + link.to.label));
    if (!links.isEmpty())
        rules.append(tr("Your links: %1").arg(Format::someOf(links)));
    return rules.join(u'\n');
}

} // namespace wayfare
