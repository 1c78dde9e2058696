#include "ObjectiveCards.h"

#include "Formatting.h"
#include "ItineraryText.h"
#include "Worths.h"
#include "widgets/Controls.h"
#include "widgets/DecimalBox.h"
#include "widgets/Labels.h"

#include <QBoxLayout>
#include <QPainter>
#include <QRadioButton>
#include <QSlider>

#include <ranges>

namespace wayfare {
namespace {

/// The slider's stops, in euros or their like for each seat.
constexpr std::array hourValues{1.0,  2.0,  3.0,  5.0,  7.0,  10.0,  15.0,  20.0,
                                25.0, 30.0, 40.0, 50.0, 70.0, 100.0, 150.0, 200.0};

Money hourValueAt(int stop, const TripRules &request)
{
    return worthToParty(request, hourValues.at(stop));
}

} // namespace

class ObjectiveCard : public QRadioButton
{
public:
    ObjectiveCard(Objective own, const QString &title)
        : QRadioButton(title)
        , objective(own)
    {
        setObjectName(objectiveNames.at(static_cast<std::size_t>(own)));
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    /// While the next search starts, the last figures stay, faded.
    void showTrip(const Itinerary *trip, const QString &note, bool isSearching)
    {
        m_isOutdated = !trip;
        if (trip || !isSearching) {
            m_price = trip ? ItineraryText::price(*trip) : QStringLiteral("–");
            m_duration = trip ? ItineraryText::duration(*trip) : QString();
            m_note = note;
        }
        setAccessibleDescription(trip ? joined({m_price, m_duration, m_note}, QStringLiteral(", "))
                                      : QString());
        update();
    }

    QSize sizeHint() const override { return {0, fontMetrics().height() * 9 / 2 + 8}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

    const Objective objective;

protected:
    bool hitButton(const QPoint &position) const override { return rect().contains(position); }

    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Colours colours(palette());
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QRectF frame = QRectF(rect()).adjusted(1, 1, -1, -1);
        painter.setPen(
            QPen(isChecked() || underMouse() ? colours.route : colours.border, isChecked() ? 2 : 1));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(frame, 6, 6);
        if (hasFocus()) {
            painter.setPen(QPen(palette().text(), 1, Qt::DotLine));
            painter.drawRoundedRect(frame.adjusted(3, 3, -3, -3), 4, 4);
        }

        QRectF line(6, 4, width() - 12, 0);
        const auto drawLine = [&](const QString &words, double scale, bool isBold, const QColor &colour) {
            QFont sized = font();
            sized.setBold(isBold);
            sized.setPointSizeF(sized.pointSizeF() * scale);
            sized.setPointSizeF(
                sized.pointSizeF() *
                std::min(1.0, line.width() / (QFontMetricsF(sized).horizontalAdvance(words) + 2)));
            painter.setFont(sized);
            painter.setPen(colour);
            line = {line.left(), line.bottom(), line.width(), fontMetrics().height() * (scale > 1 ? 1.5 : 1)};
            painter.drawText(line, static_cast<int>(Qt::AlignCenter) | Qt::TextDontClip, words);
        };
        drawLine(text(), 1, isChecked(), isChecked() ? colours.route : palette().color(QPalette::Text));
        painter.setOpacity(m_isOutdated ? 0.4 : 1);
        drawLine(m_price, 1.3, true, palette().color(QPalette::Text));
        drawLine(m_duration, 0.95, false, colours.muted);
        drawLine(m_note, 0.85, false, colours.muted);
    }

private:
    QString m_price;
    QString m_duration;
    QString m_note;
    bool m_isOutdated = false;
};

ObjectiveCards::ObjectiveCards(Workspace &workspace, QWidget *parent)
    : QWidget(parent)
    , m_workspace(workspace)
    , m_cards{new ObjectiveCard(Objective::Cheapest, tr("Cheapest")),
              new ObjectiveCard(Objective::Balanced, tr("Balanced")),
              new ObjectiveCard(Objective::Fastest, tr("Fastest"))}
    , m_worth(new QWidget)
    , m_slider(calm(new QSlider(Qt::Horizontal)))
    , m_hourValue(calm(new DecimalBox))
    , m_mistake(new Note(&Colours::error))
{
    auto *cards = new QHBoxLayout;
    cards->setSpacing(4);
    for (ObjectiveCard *card : m_cards) {
        cards->addWidget(card, 1);
        connect(card, &QAbstractButton::clicked, this, [this, card] { choose(card->objective); });
    }

    auto *label = new QLabel(tr("An hour is &worth"));
    label->setBuddy(m_slider);
    const QString meaning = tr("What an hour in transit is worth to all of you, for the balanced trip");
    label->setToolTip(meaning);
    m_slider->setObjectName("hourSlider");
    m_slider->setAccessibleName(meaning);
    m_slider->setRange(0, hourValues.size() - 1);
    m_slider->setPageStep(3);
    m_hourValue->setObjectName("hourValue");
    m_hourValue->setAccessibleName(meaning);
    m_hourValue->setButtonSymbols(QAbstractSpinBox::NoButtons);
    m_hourValue->setAlignment(Qt::AlignRight);
    m_hourValue->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 10);
    auto *worth = flushLayout<QHBoxLayout>(m_worth);
    worth->addWidget(label);
    worth->addWidget(m_slider, 1);
    worth->addWidget(m_hourValue);

    auto *layout = flushLayout<QVBoxLayout>(this);
    layout->addLayout(cards);
    layout->addWidget(m_worth);
    layout->addWidget(m_mistake);

    connect(m_slider, &QSlider::valueChanged, this,
            [this](int stop) { setHourValue(hourValueAt(stop, m_workspace.state().request()).toMajor()); });
    connect(m_hourValue, &QDoubleSpinBox::valueChanged, this, &ObjectiveCards::setHourValue);
    connect(&workspace, &Workspace::published, this,
            [this](const WindowState &state, const WindowState &before) {
                const bool hasNewTrips =
                    state.hasNewPlan(before) || state.advice.balanced != before.advice.balanced;
                if (state.hasNewPlan(before))
                    showHourValue(state);
                if (hasNewTrips)
                    showTrips(state);
                if (hasNewTrips || state.shown != before.shown)
                    markShownTrip(state);
            });
}

void ObjectiveCards::choose(Objective objective)
{
    m_workspace.edit(tr("Change What Matters Most"), [&](TripSpec &request) {
        request.objective = objective;
        if (objective == Objective::Balanced)
            request.hourValue = m_workspace.state().search.hourValue();
    });
    if (!m_workspace.state().search.showsSaved())
        m_workspace.followBest();
}

void ObjectiveCards::setHourValue(double amount)
{
    m_workspace.edit(
        tr("Change Hour Value"),
        [&](TripSpec &request) {
            request.objective = Objective::Balanced;
            request.hourValue = Money::fromMajor(amount, request.currency);
        },
        QStringLiteral("hourValue"));
}

void ObjectiveCards::markShownTrip(const WindowState &state)
{
    const std::optional<Itinerary> &shown = state.shown.trip;
    const auto isShown = [&](Objective objective) {
        const Itinerary *trip = state.bestFor(objective);
        return trip && state.search.areAlike(*trip, *shown, objective);
    };
    auto marked = std::ranges::find(m_cards, state.resolved().objective, &ObjectiveCard::objective);
    if (shown && state.solution().best && !isShown((*marked)->objective))
        marked = std::ranges::find_if(m_cards, isShown, &ObjectiveCard::objective);
    // Exclusive buttons refuse to be all unchecked.
    for (ObjectiveCard *card : m_cards) {
        card->setAutoExclusive(false);
        card->setChecked(marked != m_cards.end() && card == *marked);
        card->setAutoExclusive(true);
    }
}

QString ObjectiveCards::noteFor(const WindowState &state, Objective objective)
{
    const Itinerary *trip = state.bestFor(objective);
    const Itinerary *cheapest = state.bestFor(Objective::Cheapest);
    if (trip && !state.isSureOf(objective))
        return state.search.isBusy() ? QString() : tr("best found");
    if (!trip || !cheapest || objective == Objective::Cheapest || !state.isSureOf(Objective::Cheapest))
        return {};
    return trip->price > cheapest->price
               ? tr("%1 over cheapest").arg(ItineraryText::priceGap(*trip, *cheapest))
               : tr("costs no more");
}

void ObjectiveCards::showTrips(const WindowState &state)
{
    for (ObjectiveCard *card : m_cards)
        card->showTrip(state.bestFor(card->objective), noteFor(state, card->objective),
                       state.search.isBusy() || state.advice.isSeekingBalanced);
}

void ObjectiveCards::showHourValue(const WindowState &state)
{
    const QString mistake = textsOf(state.plan().mistakes, Field{&key::hourValue}).value(0);
    m_mistake->say(mistake);
    m_worth->setVisible(state.resolved().objective == Objective::Balanced || !mistake.isEmpty());

    // Showing the same value again would wipe out what is being typed.
    const Money worth = state.search.hourValue();
    if (m_hourValue->hasFocus() && m_hourValue->value() == worth.toMajor())
        return;
    showAmount(m_hourValue, worth);
    const int nearest = std::ranges::min(std::views::iota(0, m_slider->maximum() + 1), {}, [&](int step) {
        return std::abs(hourValueAt(step, state.request()).toMajor() - worth.toMajor());
    });
    const QSignalBlocker quiet(m_slider);
    if (hourValueAt(m_slider->value(), state.request()) != worth)
        m_slider->setValue(nearest);
}

} // namespace wayfare
