#include "RequestEditor.h"

#include "Formatting.h"
#include "PlaceEdit.h"
#include "PlaceResolver.h"
#include "RuleSummary.h"
#include "SampleCurrency.h"
#include "StopRow.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateEdit>
#include <QFormLayout>
#include <QScrollBar>
#include <QSpinBox>

namespace wayfare {
namespace {

constexpr NightRange nightsOfNewStop{2, 4};
constexpr double eurosForAnHour = 15;

template <class Widget>
Widget *named(const char *objectName, const QString &accessibleName)
{
    auto *widget = new Widget;
    widget->setObjectName(objectName);
    widget->setAccessibleName(accessibleName);
    return widget;
}

Note *heading(const QString &text)
{
    auto *note = new Note;
    note->setEmphasis(1.1, QFont::Bold);
    note->setContentsMargins(0, 10, 0, 0);
    note->setText(text);
    return note;
}

/// Keeps the numbers, as a user who corrects the currency expects.
void changeCurrency(Request &request, Currency currency)
{
    const auto relabel = [&](Money &amount) {
        amount = Money::fromMajor(amount.toMajor(), currency).value_or(Money(0, currency));
    };
    request.currency = currency;
    if (request.hourValue)
        relabel(*request.hourValue);
    for (Stop &stop : request.stops) {
        if (stop.nightlyCost)
            relabel(*stop.nightlyCost);
    }
    for (Link &link : request.links)
        relabel(link.price);
}

} // namespace

RequestEditor::RequestEditor(TripDocument &document, const PlanSession &session, QWidget *parent)
    : QScrollArea(parent)
    , m_document(document)
    , m_session(session)
    , m_from(named<PlaceEdit>("from", tr("Start from")))
    , m_to(named<PlaceEdit>("to", tr("End in")))
    , m_earliest(named<QDateEdit>("earliest", tr("Earliest day to leave")))
    , m_latest(named<QDateEdit>("latest", tr("Latest day to leave")))
    , m_newCity(named<PlaceEdit>("newCity", tr("Add a city")))
    , m_stopLayout(new QVBoxLayout)
    , m_keepOrder(named<QCheckBox>("keepOrder", {}))
    , m_objective(named<QComboBox>("objective", tr("What to look for")))
    , m_hourValue(named<QDoubleSpinBox>("hourValue", tr("What an hour in transit is worth")))
    , m_adults(named<QSpinBox>("adults", tr("Adults")))
    , m_currency(named<QComboBox>("currency", tr("Currency")))
    , m_otherRules(new Note(&Colours::muted))
    , m_fromMistake(new Note(&Colours::error))
    , m_toMistake(new Note(&Colours::error))
    , m_startMistake(new Note(&Colours::error))
    , m_stopsMistake(new Note(&Colours::error))
    , m_otherMistake(new Note(&Colours::error))
{
    m_newCity->setPlaceholderText(tr("Add a city…"));
    m_newCity->setChoosesOnLeaving(false);
    m_keepOrder->setText(tr("Visit them in this &order"));

    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    const auto addHeading = [&](const QString &text) {
        Note *note = heading(text);
        layout->addWidget(note);
        note->show();
    };
    addHeading(tr("Trip"));
    layout->addLayout(createEnds());
    addHeading(tr("Cities"));
    layout->addWidget(m_newCity);
    layout->addWidget(m_stopsMistake);
    layout->addLayout(m_stopLayout);
    layout->addWidget(m_keepOrder);
    addHeading(tr("Options"));
    layout->addLayout(createOptions());
    layout->addWidget(m_otherRules);
    layout->addWidget(m_otherMistake);
    layout->addStretch();

    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connectEnds();
    connectOptions();
    connect(m_newCity, &PlaceEdit::placeChosen, this, &RequestEditor::addStop);
    connect(&document, &TripDocument::requestChanged, this, &RequestEditor::showRequest);
    connect(&session, &PlanSession::changed, this, &RequestEditor::showMistakes);
    connect(&session, &PlanSession::faresChanged, this, [this] {
        for (PlaceEdit *field : {m_from, m_to, m_newCity})
            field->setOtherNames(m_session.otherPlaceNames());
    });
}

QSize RequestEditor::sizeHint() const
{
    return {fontMetrics().averageCharWidth() * 42 + verticalScrollBar()->sizeHint().width(),
            QScrollArea::sizeHint().height()};
}

void RequestEditor::focusHome()
{
    m_from->setFocus();
}

void RequestEditor::focusNewCity()
{
    m_newCity->setFocus();
    ensureWidgetVisible(m_newCity);
}

QFormLayout *RequestEditor::createEnds()
{
    m_from->setPlaceholderText(tr("Home city or airport"));
    m_to->setPlaceholderText(tr("Back to the start"));
    m_to->setClearButtonEnabled(true);
    for (QDateEdit *picker : {m_earliest, m_latest}) {
        picker->setCalendarPopup(true);
        picker->setKeyboardTracking(false);
        picker->setDateRange({Date::firstYear, 1, 1}, {Date::lastYear, 12, 31});
        picker->setDisplayFormat(Format::pickerFormat());
    }

    auto *form = new QFormLayout;
    const auto addRow = [&](const QString &text, QWidget *field, Note *message) {
        auto *label = new QLabel(text);
        label->setBuddy(field);
        auto *column = new QVBoxLayout;
        column->addWidget(field);
        column->addWidget(message);
        form->addRow(label, column);
    };
    addRow(tr("F&rom"), m_from, m_fromMistake);
    addRow(tr("E&nd in"), m_to, m_toMistake);
    form->addRow(tr("Earliest &start"), m_earliest);
    addRow(tr("&Latest start"), m_latest, m_startMistake);
    return form;
}

QFormLayout *RequestEditor::createOptions()
{
    m_objective->addItems({tr("Cheapest trip"), tr("Fastest trip"), tr("Balance of both")});
    m_hourValue->setKeyboardTracking(false);
    m_hourValue->setMaximum(Money::largestMajorAmount);
    m_hourValue->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_adults->setKeyboardTracking(false);
    for (const Currency currency : Currency::all())
        m_currency->addItem(Format::currencyCode(currency));

    m_options = new QFormLayout;
    m_options->addRow(tr("Loo&k for"), m_objective);
    m_options->addRow(tr("An hour is &worth"), m_hourValue);
    m_options->addRow(tr("&Adults"), m_adults);
    m_options->addRow(tr("&Currency"), m_currency);
    return m_options;
}

void RequestEditor::connectEnds()
{
    connect(m_from, &PlaceEdit::placeChosen, this, [this](const Place &place) {
        m_document.edit(tr("Change Start"), [&](Request &request) { request.from = place; });
    });
    connect(m_to, &PlaceEdit::placeChosen, this, [this](const Place &place) {
        m_document.edit(tr("Change End"), [&](Request &request) {
            request.to = place.names.empty() ? std::nullopt : std::optional(place);
        });
    });
    connect(m_to, &QLineEdit::textEdited, this, [this](const QString &text) {
        if (text.isEmpty())
            m_document.edit(tr("Change End"), [](Request &request) { request.to.reset(); });
    });
    // Moving the earliest day past the latest takes the whole window along.
    connect(m_earliest, &QDateEdit::dateChanged, this, [this](QDate picked) {
        m_document.edit(
            tr("Change Dates"),
            [date = toDate(picked)](Request &request) {
                const DateRange was = request.start;
                request.start = {date,
                                 date <= was.last ? was.last : date + std::max(0, was.last - was.first)};
            },
            "earliest");
    });
    connect(m_latest, &QDateEdit::dateChanged, this, [this](QDate picked) {
        m_document.edit(
            tr("Change Dates"),
            [date = toDate(picked)](Request &request) {
                request.start = {std::min(date, request.start.first), date};
            },
            "latest");
    });
}

void RequestEditor::connectOptions()
{
    connect(m_keepOrder, &QCheckBox::toggled, this, [this](bool keep) {
        m_document.edit(tr("Change Order"), [&](Request &request) { request.keepOrder = keep; });
    });
    connect(m_objective, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_document.edit(tr("Change Objective"), [&](Request &request) {
            request.objective = static_cast<Objective>(index);
            if (request.objective == Objective::Balanced && !request.hourValue)
                request.hourValue = SampleCurrency(request.currency).roughlyWorth(eurosForAnHour);
        });
    });
    connect(m_hourValue, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        m_document.edit(
            tr("Change Hour Value"),
            [&](Request &request) { request.hourValue = Money::fromMajor(value, request.currency); },
            "hourValue");
    });
    connect(m_adults, &QSpinBox::valueChanged, this, [this](int adults) {
        m_document.edit(tr("Change Adults"), [&](Request &request) { request.adults = adults; }, "adults");
    });
    connect(m_currency, &QComboBox::currentIndexChanged, this, [this](int index) {
        m_document.edit(tr("Change Currency"),
                        [&](Request &request) { changeCurrency(request, Currency::all().at(index)); });
    });
}

void RequestEditor::addStop(const Place &place)
{
    m_newCity->clear();
    if (!place.names.empty())
        m_document.edit(tr("Add City"),
                        [&](Request &request) { request.stops.add({{place}, nightsOfNewStop}); });
}

void RequestEditor::addStopRow()
{
    auto *row = new StopRow;
    const StopIndex stop = m_stopRows.add(row);
    m_stopLayout->addWidget(row);
    row->show();
    connect(row, &StopRow::nightsEdited, this, [this, stop](NightRange nights) {
        m_document.edit(
            tr("Change Nights"), [&](Request &request) { request.stops[stop].nights = nights; },
            QStringLiteral("nights %1").arg(stop.value()));
    });
    connect(row, &StopRow::removeRequested, this, [this, stop] {
        m_document.edit(tr("Remove City"),
                        [&](Request &request) { request.stops.erase(request.stops.begin() + stop.value()); });
    });
}

void RequestEditor::showRequest()
{
    Request request = m_document.request();
    resolve(request, PlaceDirectory::bundled(), FareTable());

    const std::array quiet{QSignalBlocker(m_earliest),  QSignalBlocker(m_latest),
                           QSignalBlocker(m_keepOrder), QSignalBlocker(m_objective),
                           QSignalBlocker(m_hourValue), QSignalBlocker(m_adults),
                           QSignalBlocker(m_currency)};
    m_from->setPlace(request.from);
    m_to->setPlace(request.to.value_or(Place()));
    m_earliest->setDate(toQDate(request.start.first));
    m_latest->setDate(toQDate(request.start.last));
    showStops(request);
    m_keepOrder->setChecked(request.keepOrder);
    m_keepOrder->setVisible(request.stops.size() > 1);
    m_objective->setCurrentIndex(static_cast<int>(request.objective));
    m_options->setRowVisible(m_hourValue, request.objective == Objective::Balanced);
    m_hourValue->setDecimals(request.currency.decimals());
    m_hourValue->setSuffix(u' ' + Format::currencySymbol(request.currency));
    m_hourValue->setValue(request.hourValue.value_or(Money()).toMajor());
    m_adults->setRange(std::min(1, request.adults), std::max(limits::adults, request.adults));
    m_adults->setValue(request.adults);
    m_currency->setCurrentText(Format::currencyCode(request.currency));
    m_otherRules->say(RuleSummary::of(request));
}

void RequestEditor::showStops(const Request &resolved)
{
    // One row over the limit shows that there is more; thousands would stall the window.
    const int rowCount = std::min(resolved.stops.count(), limits::stops + 1);
    while (m_stopRows.count() > rowCount) {
        // The row may be the sender of the edit that removes it.
        m_stopRows.back()->disconnect(this);
        m_stopRows.back()->hide();
        m_stopRows.back()->deleteLater();
        m_stopRows.pop_back();
    }
    while (m_stopRows.count() < rowCount)
        addStopRow();

    QWidget *previous = m_newCity;
    for (const StopIndex stop : m_stopRows.indices()) {
        m_stopRows[stop]->setStop(resolved.stops[stop]);
        previous = m_stopRows[stop]->chainFocus(previous);
    }
}

void RequestEditor::showMistakes()
{
    // Messages stay until the next check replaces them, so that they do not blink with each edit.
    if (m_session.isAwaitingPlan())
        return;
    const std::map<Field::Key, Note *> notes{{Field::Key::From, m_fromMistake},
                                             {Field::Key::To, m_toMistake},
                                             {Field::Key::Start, m_startMistake},
                                             {Field::Key::Stops, m_stopsMistake}};
    std::map<Note *, QStringList> byNote;
    std::map<StopIndex, QStringList> byStop;
    for (const auto &[field, text] : m_session.plan().mistakes) {
        if (field.stop.isValid())
            byStop[field.stop].append(text);
        else if (notes.contains(field.key))
            byNote[notes.at(field.key)].append(text);
        else
            byNote[m_otherMistake].append(keyPath(m_session.plan().request, field) + QStringLiteral(": ") +
                                          text);
    }
    for (Note *note : {m_fromMistake, m_toMistake, m_startMistake, m_stopsMistake, m_otherMistake})
        note->say(byNote[note].join(u'\n'));
    for (const StopIndex stop : m_stopRows.indices())
        m_stopRows[stop]->setMistake(byStop[stop].join(u'\n'));
}

} // namespace wayfare
