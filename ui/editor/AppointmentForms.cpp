#include "AppointmentForms.h"

#include "RequestForm.h"

#include <QPushButton>

namespace wayfare {

void AppointmentForms::addTo(RequestForm &form, Workspace &workspace, StopIndex stop)
{
    // A file may hold thousands, which would stall the window.
    constexpr std::size_t mostShown = 30;
    const std::size_t count = workspace.state().request().stops[stop].appointments.size();
    for (std::size_t index = 0; index < std::min(count, mostShown); ++index)
        addOne(form, workspace, stop, index);
    form.addMistakesOf({&key::appointments, stop});
    auto *add = new QPushButton(tr("I Must Be Here…"));
    add->setObjectName("addAppointment");
    QObject::connect(add, &QPushButton::clicked, &form, [&workspace, stop] {
        workspace.edit(tr("Add Appointment"), [&](TripSpec &request) {
            request.stops[stop].appointments.push_back({.date = request.start.last + 1});
        });
    });
    form.addWidget(add);
}

void AppointmentForms::addOne(RequestForm &form, Workspace &workspace, StopIndex stop, std::size_t index)
{
    const auto of = [=](TripSpec &request) -> Appointment & {
        return request.stops[stop].appointments[index];
    };
    const QString id = QStringLiteral("appointment%1").arg(index);
    form.addText({id + QStringLiteral("Title"), tr("Appointment")}, tr("Wedding, meeting…"),
                 [=](TripSpec &request) -> auto & { return of(request).title; });
    form.addDates({id + QStringLiteral("Date"), tr("On")}, RequestForm::Dates::OptionalEvent,
                  {[=](TripSpec &request) {
                       const std::optional<Date> date = of(request).date;
                       return date ? std::optional(DateRange{*date, *date}) : std::nullopt;
                   },
                   [=](TripSpec &request, std::optional<DateRange> dates) {
                       of(request).date = dates ? std::optional(dates->first) : std::nullopt;
                       of(request).weekdays.reset();
                   }});
    form.addWeekdays({id, tr("Or on any of these weekdays"), {}, tr("Or on any of these weekdays")},
                     {[=](TripSpec &request) { return of(request).weekdays; },
                      [=](TripSpec &request, std::optional<Weekdays> days) {
                          of(request).weekdays = days;
                          of(request).date.reset();
                      }});
    form.addHours({id + QStringLiteral("Hours"), tr("From, to")}, tr("Appointment"), Minutes(0),
                  {[=](TripSpec &request) {
                       return std::optional(
                           Hours{of(request).from.sinceMidnight, of(request).to.sinceMidnight});
                   },
                   [=](TripSpec &request, std::optional<Hours> hours) {
                       of(request).from = {hours.value_or(Hours()).earliest};
                       of(request).to = {hours.value_or(Hours()).latest};
                   }});
    auto *remove = new QPushButton(tr("Remove This Appointment"));
    remove->setObjectName(id + QStringLiteral("Remove"));
    QObject::connect(remove, &QPushButton::clicked, &form, [&workspace, stop, index] {
        workspace.edit(tr("Remove Appointment"), [&](TripSpec &request) {
            std::vector<Appointment> &all = request.stops[stop].appointments;
            all.erase(all.begin() + static_cast<std::ptrdiff_t>(index));
        });
    });
    form.addWidget(remove);
}

} // namespace wayfare
