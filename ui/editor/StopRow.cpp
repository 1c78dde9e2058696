#include "StopRow.h"

#include "AppointmentForms.h"
#include "Formatting.h"
#include "PlaceField.h"
#include "RangeFields.h"
#include "RequestForm.h"
#include "RuleText.h"
#include "TripLength.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace wayfare {
namespace {

/// The day between arriving and leaving, if the stop's dates keep just one free.
std::optional<DateRange> wholeDayOf(const StopSpec &stop)
{
    return stop.beThere && stop.beThere->dayCount() == 3
               ? std::optional(DateRange{stop.beThere->first + 1, stop.beThere->first + 1})
               : std::nullopt;
}

RequestForm::Binding<std::optional<DateRange>> windowEnd(StopIndex stop, std::optional<Date> Window::*end)
{
    return {[=](TripSpec &request) {
                const std::optional<Date> date = request.stops[stop].window.value_or(Window()).*end;
                return date ? std::optional(DateRange{*date, *date}) : std::nullopt;
            },
            [=](TripSpec &request, std::optional<DateRange> dates) {
                Window window = request.stops[stop].window.value_or(Window());
                window.*end = dates ? std::optional(dates->first) : std::nullopt;
                request.stops[stop].window = window == Window() ? std::nullopt : std::optional(window);
            }};
}

} // namespace

StopRow::StopRow(Workspace &workspace, StopIndex stop, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_stop(stop)
    , m_unfold(foldButton())
    , m_name(new Note)
    , m_nights(new NightsField(QStringLiteral("nights"), false))
    , m_remove(symbolButton(QStringLiteral("✕"), {}))
    , m_rules(new Note(&Colours::muted))
    , m_mistake(new Note(&Colours::error))
{
    m_unfold->setObjectName("unfold");
    m_remove->setObjectName("remove");
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_rules->setEmphasis(0.9, QFont::Normal);
    m_rules->setIndent(m_unfold->sizeHint().width());

    auto *line = new QHBoxLayout;
    line->setSpacing(2);
    line->addWidget(m_unfold);
    line->addWidget(m_name, 1);
    line->addWidget(m_nights);
    line->addWidget(m_remove);
    auto *layout = flushLayout<QVBoxLayout>(this, 0);
    layout->addLayout(line);
    layout->addWidget(m_rules);
    layout->addWidget(m_mistake);

    for (const auto &[text, key, step] :
         {std::tuple(tr("Move up"), Qt::Key_Up, -1), {tr("Move down"), Qt::Key_Down, 1}})
        addAction(text, Qt::ALT | key, this, [this, by = step] {
            emit moveRequested(by);
        })->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(m_unfold, &QToolButton::toggled, this, &StopRow::updateDetails);
    connect(m_remove, &QToolButton::clicked, this, &StopRow::removeRequested);
    connect(m_nights, &NightsField::edited, this, [this](std::optional<NightRange> nights) {
        if (isEnabled())
            m_workspace.edit(
                tr("Change Nights"), [&](TripSpec &request) { setNights(request, m_stop, *nights); },
                QStringLiteral("nights %1").arg(m_stop.value()));
    });
}

bool StopRow::isUnfolded() const
{
    return m_unfold->isChecked();
}

void StopRow::setUnfolded(bool isUnfolded)
{
    m_unfold->setChecked(isUnfolded);
}

void StopRow::showRequest(const ResolvedTrip &resolved)
{
    const Stop &stop = resolved.stops[m_stop];
    QString name = RuleText::stop(stop);
    if (stop.anywhere)
        name[0] = name[0].toUpper();
    m_name->say(name);
    m_nights->setNights(stop.nights);
    m_nights->describe(tr("Nights in %1").arg(name));
    describeButton(m_unfold, tr("Dates, airports and cost of %1").arg(name));
    describeButton(m_remove, tr("Remove %1").arg(name));
    actions().constFirst()->setEnabled(m_stop.value() > 0);
    actions().constLast()->setEnabled(m_stop.value() + 1 < resolved.stops.count());
    updateDetails();
}

void StopRow::showMistakes(const Diagnostics &mistakes)
{
    const QStringList texts = textsOf(mistakes, [this](const Field &field) {
        const bool hasOwnRow = m_details && field.key != &key::place && field.key != &key::nights;
        return field.stop == m_stop && !hasOwnRow;
    });
    if (!texts.isEmpty() && m_mistake->text().isEmpty())
        emit mistakeShown();
    m_mistake->say(texts.join(u'\n'));
    if (m_details)
        m_details->showMistakes(mistakes);
}

void StopRow::updateDetails()
{
    const TripSpec &request = m_workspace.state().request();
    const StopSpec &stop = request.stops[m_stop];
    const bool hadDetails = m_details;
    if (m_details &&
        (!isUnfolded() || stop.options.size() != m_optionCount ||
         stop.appointments.size() != m_appointmentCount || m_hasPlaceRows == stop.anywhere.has_value()))
        retire(std::exchange(m_details, nullptr), m_unfold);
    if (!m_details && isUnfolded())
        createDetails(stop.options.size());
    if (m_details)
        m_details->showRequest(request);
    m_rules->say(m_details ? QString() : summary(stop));
    if (hadDetails != isUnfolded())
        showMistakes(m_workspace.state().plan().mistakes);
}

void StopRow::addPlaceRow(std::size_t option)
{
    const StopIndex stop = m_stop;
    const auto read = [=](TripSpec &request) {
        const std::vector<PlaceName> &options = request.stops[stop].options;
        return option < options.size() ? options[option] : PlaceName();
    };
    const auto write = [=](TripSpec &request, const PlaceName &place) {
        std::vector<PlaceName> &options = request.stops[stop].options;
        options.resize(std::max(options.size(), option + 1));
        options[option] = place;
        if (place.names.empty() && options.size() > 1)
            options.erase(options.begin() + static_cast<std::ptrdiff_t>(option));
    };
    m_details->addPlace({QStringLiteral("place%1").arg(option), option == 0 ? tr("City") : tr("Or else")},
                        option == 0 ? QString() : tr("Whichever is better"), {read, write});
}

void StopRow::addBedRows()
{
    const StopIndex stop = m_stop;
    m_details->addOptionalAmount(
        {"nightlyCost", tr("Cost a night"), Field{&key::nightlyCost, stop},
         tr("For everyone together. It counts towards the total, so dear places get fewer nights.")},
        tr("Not set"), [stop](TripSpec &request) -> auto & { return request.stops[stop].nightlyCost; });
    m_details->addFlag(
        {"freeBed", tr("My bed here is free")},
        {[stop](TripSpec &request) { return request.stops[stop].nightlyCost == Money(0, request.currency); },
         [stop](TripSpec &request, bool isFree) {
             request.stops[stop].nightlyCost =
                 isFree ? std::optional(Money(0, request.currency)) : std::nullopt;
         }});
}

void StopRow::createDetails(std::size_t optionCount)
{
    constexpr std::size_t mostOptionsShown = 30;
    const StopIndex stop = m_stop;
    m_optionCount = optionCount;
    m_details = new RequestForm(m_workspace);
    m_details->setObjectName(QStringLiteral("stop %1").arg(stop.value()));
    m_details->setContentsMargins(12, 4, 0, 8);
    const bool hasPlace = !m_workspace.state().request().stops[stop].anywhere;
    m_hasPlaceRows = hasPlace;
    for (std::size_t option = 0; hasPlace && option <= std::min(optionCount, mostOptionsShown); ++option)
        addPlaceRow(option);
    if (!hasPlace)
        m_details->addPlace(
            {"area", tr("Anywhere in")}, tr("The whole world"),
            [stop](TripSpec &request) -> auto & { return request.stops[stop].anywhere.value(); });
    m_details->addFlag({"optional",
                        tr("Optional"),
                        {},
                        tr("The trip may leave it out. Say how many to visit under More options.")},
                       {[stop](TripSpec &request) { return request.stops[stop].isOptional; },
                        [stop](TripSpec &request, bool isSet) {
                            request.stops[stop].isOptional = isSet;
                            followLength(request);
                        }});
    m_appointmentCount = m_workspace.state().request().stops[stop].appointments.size();
    AppointmentForms::addTo(*m_details, m_workspace, stop);
    // A wedding needs the night before and the night after.
    m_details->addDates({"allDay",
                         tr("All day on"),
                         {},
                         tr("For a wedding, say: you arrive the day before at the latest, and leave the day "
                            "after at the soonest.")},
                        RequestForm::Dates::OptionalEvent,
                        {[stop](TripSpec &request) { return wholeDayOf(request.stops[stop]); },
                         [stop](TripSpec &request, std::optional<DateRange> day) {
                             request.stops[stop].beThere =
                                 day ? std::optional(DateRange{day->first - 1, day->first + 1})
                                     : std::nullopt;
                         }});
    m_details->addDates({"beThere", tr("Arrive by,\nstay until"), Field{&key::beThere, stop}},
                        RequestForm::Dates::Optional,
                        [stop](TripSpec &request) -> auto & { return request.stops[stop].beThere; });
    m_details->addDates({"notBefore", tr("Not before"), Field{&key::window, stop}},
                        RequestForm::Dates::OptionalEvent, windowEnd(stop, &Window::earliest));
    m_details->addDates({"notAfter", tr("Not after")}, RequestForm::Dates::OptionalDeadline,
                        windowEnd(stop, &Window::latest));
    m_details->addDuration(
        {"leastStay", tr("At least"), Field{&key::minHours, stop},
         tr("The least time there, which matters on a day trip of 0 nights.")},
        {},
        {[stop](TripSpec &request) { return std::optional(request.stops[stop].leastStay); },
         [stop](TripSpec &request, std::optional<Minutes> time) {
             request.stops[stop].leastStay = time.value_or(Minutes(0));
         }});
    m_details->addChoice(
        {"position", tr("Visit"), Field{&key::position, stop}},
        [](const TripSpec &) { return QStringList{tr("At any point"), tr("First"), tr("Last")}; },
        {[stop](TripSpec &request) { return static_cast<int>(request.stops[stop].position); },
         [stop](TripSpec &request, int index) {
             request.stops[stop].position = static_cast<Position>(index);
         }});
    addBedRows();

    auto *moves = new QWidget;
    auto *buttons = flushLayout<QHBoxLayout>(moves);
    buttons->addStretch();
    for (QAction *action : actions())
        buttons->addWidget(buttonFor(action));
    m_details->addWidget(moves);
    layout()->addWidget(m_details);
    m_details->show();
    emit fieldsChanged();
}

QString StopRow::summary(const StopSpec &stop)
{
    const auto span = [](DateRange dates) {
        const QString first = Format::shortDate(dates.first);
        return dates.first == dates.last ? first
                                         : first + QStringLiteral(" – ") + Format::shortDate(dates.last);
    };
    QStringList rules;
    for (const Appointment &appointment : stop.appointments)
        rules.append(RuleText::appointment(appointment));
    if (stop.isOptional)
        rules.append(tr("Optional"));
    if (stop.leastStay != shortestStay)
        rules.append(tr("At least %1").arg(Format::duration(stop.leastStay)));
    if (stop.position != Position::Anywhere)
        rules.append(stop.position == Position::First ? tr("First stop") : tr("Last stop"));
    if (const std::optional<DateRange> day = wholeDayOf(stop))
        rules.append(tr("All day on %1").arg(span(*day)));
    else if (stop.beThere)
        rules.append(tr("Arrive by %1, stay until %2")
                         .arg(Format::shortDate(stop.beThere->first), Format::shortDate(stop.beThere->last)));
    const Window window = stop.window.value_or(Window());
    if (window.earliest && window.latest)
        rules.append(tr("Only within %1").arg(span(window.dates())));
    else if (window.earliest)
        rules.append(tr("Not before %1").arg(Format::shortDate(*window.earliest)));
    else if (window.latest)
        rules.append(tr("Not after %1").arg(Format::shortDate(*window.latest)));
    if (stop.nightlyCost)
        rules.append(tr("%1 a night").arg(Format::money(*stop.nightlyCost)));
    return rules.join(QStringLiteral(" · "));
}

} // namespace wayfare
