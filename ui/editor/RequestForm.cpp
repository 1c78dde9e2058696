#include "RequestForm.h"

#include "Formatting.h"
#include "PlaceField.h"
#include "RangeFields.h"
#include "TimeFields.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QComboBox>
#include <QFormLayout>
#include <QScopedValueRollback>
#include <QSpinBox>

#include <QCheckBox>
#include <cmath>

namespace wayfare {
namespace {

QString withoutMnemonic(QString label)
{
    return label.remove(u'&').simplified();
}

} // namespace

RequestForm::RequestForm(Workspace &workspace, Shape shape, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_layout(new QFormLayout(this))
{
    m_layout->setContentsMargins({});
    m_layout->setVerticalSpacing(4);
    m_layout->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    m_layout->setRowWrapPolicy(QFormLayout::WrapLongRows);
    if (shape == Shape::Strip) {
        m_strip = new QGridLayout;
        m_strip->setVerticalSpacing(1);
        m_strip->setHorizontalSpacing(8);
        m_strip->setColumnStretch(0, 1);
        m_layout->addRow(m_strip);
    }
}

template <class Value>
void RequestForm::write(const Row &row, const Binding<Value> &binding, const Value &value, bool merges)
{
    // A form that has been replaced may still get its last field's loss of focus.
    if (!m_isShowing && isEnabled()) {
        m_workspace.edit(
            RequestForm::tr("Change “%1”").arg(withoutMnemonic(row.label)),
            [&](TripSpec &request) { binding.write(request, value); },
            merges ? objectName() + row.id : QString());
    }
}

void RequestForm::addRow(const Row &row, QWidget *field, std::function<void(TripSpec &)> show)
{
    QWidget *focused = firstControlOf(field);
    if (focused->objectName().isEmpty())
        focused->setObjectName(row.id);
    if (focused->accessibleName().isEmpty())
        focused->setAccessibleName(withoutMnemonic(row.label));
    auto *label = new QLabel(row.label);
    label->setBuddy(focused);
    if (m_strip) {
        const int column = m_strip->count() / 2;
        m_strip->addWidget(label, 0, column);
        m_strip->addWidget(field, 1, column);
    } else {
        m_layout->addRow(label, field);
    }
    addNotes(row, focused);
    m_shows.push_back(std::move(show));
}

void RequestForm::addNotes(const Row &row, QWidget *control)
{
    control->setAccessibleDescription(row.help);
    if (m_strip) {
        control->setToolTip(row.help);
    } else if (!row.help.isEmpty()) {
        auto *help = new Note(&Colours::muted);
        help->setEmphasis(0.85, QFont::Normal);
        help->setContentsMargins(0, 0, 0, 4);
        m_layout->addRow(help);
        help->say(row.help);
    }
    if (row.field)
        addMistakesOf(*row.field);
}

void RequestForm::addMistakesOf(const Field &field)
{
    m_notes.emplace_back(field, new Note(&Colours::error));
    m_layout->addRow(m_notes.back().second);
    m_layout->setRowVisible(m_notes.back().second, false);
}

void RequestForm::addHeading(const QString &text)
{
    auto *heading = new Note;
    heading->setEmphasis(1, QFont::Bold);
    heading->setContentsMargins(0, 6, 0, 0);
    m_layout->addRow(heading);
    heading->say(text);
}

void RequestForm::addWidget(QWidget *widget)
{
    m_layout->addRow(widget);
}

PlaceField *RequestForm::addPlace(const Row &row, const QString &placeholder,
                                  const Binding<PlaceName> &binding)
{
    auto *field = new PlaceField(m_workspace, placeholder);
    connect(field, &PlaceField::placeChosen, this,
            [=, this](const PlaceName &place) { write(row, binding, place, false); });
    addRow(row, field, [=](TripSpec &request) { field->setPlace(binding.read(request)); });
    return field;
}

void RequestForm::addText(const Row &row, const QString &placeholder, const Binding<std::string> &binding)
{
    auto *field = calm(new QLineEdit);
    field->setPlaceholderText(placeholder);
    connect(field, &QLineEdit::editingFinished, this,
            [=, this] { write(row, binding, field->text().trimmed().toStdString(), false); });
    addRow(row, field,
           [=](TripSpec &request) { field->setText(QString::fromStdString(binding.read(request))); });
}

void RequestForm::addDates(const Row &row, Dates kind, const Binding<std::optional<DateRange>> &binding)
{
    auto *field = new DatesField(row.id, withoutMnemonic(row.label), kind != Dates::Required,
                                 kind == Dates::OptionalDeadline || kind == Dates::OptionalEvent,
                                 m_strip ? Qt::Horizontal : Qt::Vertical);
    connect(field, &DatesField::edited, this,
            [=, this](std::optional<DateRange> dates) { write(row, binding, dates); });
    addRow(row, field, [=, this](TripSpec &request) {
        // A date to be back by starts out loose, and a stay's dates at the start of the trip.
        const Date latest =
            std::min(usableDates(m_workspace.state().resolved(), {}).last, request.start.last + limits::days);
        field->setDates(binding.read(request), kind == Dates::OptionalDeadline
                                                   ? DateRange{latest, latest}
                                                   : DateRange{request.start.last, request.start.last + 1});
    });
}

void RequestForm::addNights(const Row &row, const Binding<std::optional<NightRange>> &binding)
{
    auto *field = new NightsField(row.id, true);
    field->describe(withoutMnemonic(row.label));
    connect(field, &NightsField::edited, this,
            [=, this](std::optional<NightRange> nights) { write(row, binding, nights); });
    addRow(row, field, [=](TripSpec &request) {
        NightRange all{0, 0};
        for (const StopSpec &stop : request.stops)
            all = {all.min + std::clamp(stop.nights.min, 0, limits::days),
                   all.max + std::clamp(stop.nights.max, 0, limits::days)};
        field->setNights(binding.read(request), all);
    });
}

void RequestForm::addNumber(const Row &row, const Binding<int> &binding, int most)
{
    const AllowedNumbers allowed = row.field.value().key->allowed;
    auto *box = calm(new QSpinBox);
    connect(box, &QSpinBox::valueChanged, this, [=, this](int value) { write(row, binding, value); });
    addRow(row, box, [=](TripSpec &request) {
        showNumber(box, binding.read(request), allowed.min, std::min(allowed.max, most));
    });
}

void RequestForm::addDuration(const Row &row, const QString &noneText,
                              const Binding<std::optional<Minutes>> &binding)
{
    auto *box = calm(new DecimalBox);
    box->setRange(0, limits::legDuration.count() / 60.0);
    box->setSuffix(u' ' + tr("hours"));
    box->setSpecialValueText(noneText);
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double hours) {
        const Minutes duration(std::lround(hours * 60));
        write(row, binding, duration > Minutes(0) ? std::optional(duration) : std::nullopt);
    });
    addRow(row, box, [=](TripSpec &request) {
        box->setValue(binding.read(request).value_or(Minutes(0)).count() / 60.0);
    });
}

void RequestForm::addAmount(const Row &row, const Binding<Money> &binding, const QString &zeroText)
{
    auto *box = calm(new DecimalBox);
    connect(box, &QDoubleSpinBox::valueChanged, this, [=, this](double amount) {
        const Binding<double> number{
            {}, [&](TripSpec &request, double major) {
                binding.write(request, Money::fromMajor(major, binding.read(request).currency()).value());
            }};
        write(row, number, amount);
    });
    addRow(row, box, [=](TripSpec &request) {
        showAmount(box, binding.read(request));
        // The text stands for the least value, which a file's mistake may have put below zero.
        box->setSpecialValueText(box->minimum() == 0 ? zeroText : QString());
    });
}

void RequestForm::addOptionalAmount(const Row &row, const QString &noneText,
                                    const Binding<std::optional<Money>> &binding)
{
    addAmount(row,
              {[=](TripSpec &request) { return binding.read(request).value_or(Money(0, request.currency)); },
               [=](TripSpec &request, Money amount) {
                   binding.write(request, amount.minorUnits() == 0 ? std::nullopt : std::optional(amount));
               }},
              noneText);
}

void RequestForm::addTime(const Row &row, const QString &noneText,
                          const Binding<std::optional<TimeOfDay>> &binding)
{
    auto *field = new TimeField(row.id, noneText);
    connect(field, &TimeField::edited, this, [=, this](std::optional<Minutes> time) {
        write(row, binding, time ? std::optional(TimeOfDay{*time}) : std::nullopt, false);
    });
    addRow(row, field, [=](TripSpec &request) {
        const std::optional<TimeOfDay> time = binding.read(request);
        field->setTime(time ? std::optional(time->sinceMidnight) : std::nullopt);
    });
}

void RequestForm::addChoice(const Row &row, const std::function<QStringList(const TripSpec &)> &choices,
                            const Binding<int> &binding)
{
    auto *box = calm(new QComboBox);
    // It may be shown, or measured, before it has its choices.
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(box, &QComboBox::currentIndexChanged, this, [=, this](int index) { write(row, binding, index); });
    addRow(row, box, [=](TripSpec &request) {
        QStringList shown;
        for (int index = 0; index < box->count(); ++index)
            shown.append(box->itemText(index));
        if (const QStringList texts = choices(request); texts != shown) {
            box->clear();
            box->addItems(texts);
        }
        box->setCurrentIndex(binding.read(request));
    });
}

void RequestForm::addFlag(const Row &row, const Binding<bool> &binding)
{
    auto *box = new QCheckBox(row.label);
    box->setObjectName(row.id);
    connect(box, &QCheckBox::clicked, this, [=, this](bool isSet) { write(row, binding, isSet, false); });
    addWidget(box);
    addNotes(row, box);
    m_shows.emplace_back([=](TripSpec &request) { box->setChecked(binding.read(request)); });
}

void RequestForm::addWeekdays(const Row &row, const Binding<std::optional<Weekdays>> &binding)
{
    auto *field = new WeekdaysField(row.id, row.label);
    connect(field, &WeekdaysField::edited, this,
            [=, this](std::optional<Weekdays> days) { write(row, binding, days, false); });
    addWidget(field);
    addNotes(row, field);
    m_shows.emplace_back([=](TripSpec &request) { field->setDays(binding.read(request)); });
}

void RequestForm::addHours(const Row &row, const QString &spokenName, Minutes usualEarliest,
                           const Binding<std::optional<Hours>> &binding)
{
    auto *field = new HoursField(row.id, spokenName, usualEarliest);
    connect(field, &HoursField::edited, this,
            [=, this](std::optional<Hours> hours) { write(row, binding, hours, false); });
    addRow(row, field, [=](TripSpec &request) { field->setHours(binding.read(request)); });
}

void RequestForm::showRequest(TripSpec request)
{
    const QScopedValueRollback showing(m_isShowing, true);
    for (const auto &show : m_shows)
        show(request);
}

bool RequestForm::showsAnyOf(const Diagnostics &mistakes) const
{
    return std::ranges::any_of(m_notes, [&](const auto &note) {
        return std::ranges::count(mistakes, note.first, &Diagnostic::field) > 0;
    });
}

void RequestForm::showMistakes(const Diagnostics &mistakes)
{
    for (const auto &[field, note] : m_notes) {
        const QStringList texts = textsOf(mistakes, field);
        if (note->text() != texts.join(u'\n')) {
            note->setText(texts.join(u'\n'));
            m_layout->setRowVisible(note, !texts.isEmpty());
        }
    }
}

} // namespace wayfare
