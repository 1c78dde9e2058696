#include "MoreOptions.h"

#include "Formatting.h"
#include "GroundOptions.h"
#include "RequestEdits.h"
#include "RequestForm.h"
#include "RuleText.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QSettings>
#include <QToolButton>

namespace wayfare {
namespace {

constexpr auto optionsUnfoldedKey = "window/moreOptions";

/// The usual ones, and a file's own.
QList<int> overlandLimits(const Request &request)
{
    QList<int> kilometres{100, 200, usualOverlandKilometres, 600, 1000};
    if (request.overlandKilometres && !kilometres.contains(*request.overlandKilometres))
        kilometres.append(*request.overlandKilometres);
    return kilometres;
}

/// Each possible number, and a file's own range.
QList<StopCounts> optionalCountChoices(const Request &request)
{
    QList<StopCounts> choices;
    for (int count = 1; count <= std::ranges::count(request.stops, true, &Stop::isOptional); ++count)
        choices.append(StopCounts{count, count});
    if (request.optionalStops && !choices.contains(*request.optionalStops))
        choices.prepend(*request.optionalStops);
    return choices;
}

/// A few ranges of waits, and a file's own.
QList<Connections> connectionChoices(const Request &request)
{
    using std::chrono::hours;
    QList<Connections> choices{{}, {hours(3), hours(8)}, {hours(6), hours(24)}};
    if (request.connections && !choices.contains(*request.connections))
        choices.append(*request.connections);
    return choices;
}

} // namespace

MoreOptions::MoreOptions(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_unfold(foldButton(tr("&More options")))
    , m_summary(new Note(&Colours::muted))
    , m_page(new QWidget)
    , m_form(new RequestForm(workspace))
    , m_ground(new GroundOptions(workspace))
{
    m_unfold->setObjectName("moreOptions");
    m_summary->setEmphasis(0.9, QFont::Normal);
    auto *page = new QVBoxLayout(m_page);
    page->setContentsMargins({});
    page->addWidget(m_form);
    page->addWidget(m_ground);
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
    connect(m_ground, &GroundOptions::fieldsChanged, this, &MoreOptions::fieldsChanged);
    connect(m_ground, &GroundOptions::editing, this, &MoreOptions::editing);
}

void MoreOptions::createForm()
{
    using Key = Field::Key;
    m_form->addNumber({"adults", tr("&Adults"), Field{Key::Adults}}, {1, limits::adults},
                      [](Request &request) -> auto & { return request.party.adults; });
    m_form->addNumber({"children", tr("Children, 2 to 11"), Field{Key::Children}}, {0, limits::children},
                      [](Request &request) -> auto & { return request.party.children; });
    m_form->addNumber({"infants", tr("Infants, under 2"), Field{Key::Infants}}, {0, limits::adults},
                      [](Request &request) -> auto & { return request.party.infants; });
    m_form->addChoice({"cabin", tr("Cabin")},
                      [](const Request &) {
                          return QStringList{tr("Economy"), tr("Premium economy"), tr("Business"),
                                             tr("First class")};
                      },
                      {[](Request &request) { return static_cast<int>(request.party.cabin); },
                       [](Request &request, int index) { request.party.cabin = static_cast<Cabin>(index); }});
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

    addOptionalCount();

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

    addTicketChoices();

    const auto overlandChoices = [](const Request &request) {
        QStringList texts{tr("Only my own links")};
        for (const int kilometres : overlandLimits(request))
            texts.append(tr("Estimated, up to %1").arg(Format::distance(1000.0 * kilometres)));
        return texts;
    };
    m_form->addChoice(
        {"overland", tr("Trains and buses"), Field{Key::Overland}}, overlandChoices,
        {[](Request &request) {
             return request.overlandKilometres
                        ? static_cast<int>(overlandLimits(request).indexOf(*request.overlandKilometres)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.overlandKilometres =
                 index > 0 ? std::optional(overlandLimits(request).at(index - 1)) : std::nullopt;
         }});
}

void MoreOptions::addTicketChoices()
{
    m_form->addChoice(
        {"returnTickets", tr("Tickets")},
        [](const Request &) { return QStringList{tr("One-way and return"), tr("One-way only")}; },
        {[](Request &request) { return request.usesReturnTickets ? 0 : 1; },
         [](Request &request, int index) { request.usesReturnTickets = index == 0; }});
    const auto choices = [](const Request &request) {
        QStringList texts{tr("Never")};
        for (const Connections &waits : connectionChoices(request))
            texts.append(tr("Waiting %1 to %2")
                             .arg(Format::duration(waits.shortestWait), Format::duration(waits.longestWait)));
        return texts;
    };
    m_form->addChoice(
        {"connections", tr("Own connections"), Field{Field::Key::Connections}}, choices,
        {[](Request &request) {
             return request.connections
                        ? static_cast<int>(connectionChoices(request).indexOf(*request.connections)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.connections =
                 index > 0 ? std::optional(connectionChoices(request).at(index - 1)) : std::nullopt;
         }});
}

void MoreOptions::addOptionalCount()
{
    const auto choices = [](const Request &request) {
        QStringList texts{tr("Any number")};
        for (const StopCounts counts : optionalCountChoices(request))
            texts.append(counts.min == counts.max ? QString::number(counts.min)
                                                  : tr("%1 to %2").arg(counts.min).arg(counts.max));
        return texts;
    };
    m_form->addChoice(
        {"optionalStops", tr("Optional cities to visit"), Field{Field::Key::OptionalStops}}, choices,
        {[](Request &request) {
             return request.optionalStops
                        ? static_cast<int>(optionalCountChoices(request).indexOf(*request.optionalStops)) + 1
                        : 0;
         },
         [](Request &request, int index) {
             request.optionalStops =
                 index > 0 ? std::optional(optionalCountChoices(request).at(index - 1)) : std::nullopt;
         }});
}

void MoreOptions::showRequest(const Request &resolved)
{
    m_form->showRequest(m_workspace.document.request());
    m_ground->showRequest(!m_unfold->isChecked(), m_unfold);
    // The rules on flights have no rows, so they are always listed.
    QStringList lines = RuleText::flightRules(resolved);
    if (!m_unfold->isChecked())
        lines = summary(resolved) + lines;
    m_summary->say(lines.join(u'\n'));
}

void MoreOptions::showMistakes(const std::vector<FieldMessage> &mistakes)
{
    const auto isOwn = [](const FieldMessage &mistake) {
        return mistake.field.link.isValid() || mistake.field.transfer.isValid() ||
               (mistake.field.key >= Field::Key::ReturnBy && mistake.field.key <= Field::Key::OptionalStops);
    };
    if (std::ranges::any_of(mistakes, isOwn))
        m_unfold->setChecked(true);
    m_form->showMistakes(mistakes);
    m_ground->showMistakes(mistakes);
}

QStringList MoreOptions::summary(const Request &resolved)
{
    QStringList rules;
    if (resolved.party != Party())
        rules.append(RuleText::party(resolved.party));
    if (const StopCounts counts = resolved.optionalCounts(); resolved.optionalStops)
        rules.append(tr("Optional cities: %1")
                         .arg(counts.min >= counts.max ? QString::number(counts.min)
                                                       : tr("%1 to %2").arg(counts.min).arg(counts.max)));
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
    if (resolved.overlandKilometres)
        rules.append(tr("Trains and buses up to %1, estimated")
                         .arg(Format::distance(1000.0 * *resolved.overlandKilometres)));
    return rules + RuleText::ticketRules(resolved) + GroundOptions::summary(resolved);
}

} // namespace wayfare
