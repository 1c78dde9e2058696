#pragma once

#include "document/Workspace.h"

#include <QWidget>

#include <functional>

class QFormLayout;
class QGridLayout;

namespace wayfare {

class Note;
class PlaceField;

/// Rows of fields, each bound to one value of the request. A change goes straight to the document, and a
/// mistake shows under its row.
class RequestForm : public QWidget
{
    Q_OBJECT

public:
    struct Row
    {
        /// The object name of the field, and what tells its edits from others' for undoing.
        QString id;
        /// With a mnemonic, if it has one.
        QString label;
        std::optional<Field> field = {};
        /// Explains a rare option, below it.
        QString help = {};
    };

    /// How a value is read from a request, and written into one.
    template <class Value>
    struct Binding
    {
        /// For a value that the request holds as it is.
        template <class Access>
        Binding(Access access)
            : read([access](TripSpec &request) -> Value { return access(request); })
            , write([access](TripSpec &request, const Value &value) { access(request) = value; })
        {
        }
        Binding(std::function<Value(TripSpec &)> reader,
                std::function<void(TripSpec &, const Value &)> writer)
            : read(std::move(reader))
            , write(std::move(writer))
        {
        }

        std::function<Value(TripSpec &)> read;
        std::function<void(TripSpec &, const Value &)> write;
    };

    enum class Dates { Required, Optional, OptionalDeadline, OptionalEvent };

    /// A strip has its fields side by side, each below its label.
    enum class Shape { Column, Strip };

    explicit RequestForm(Workspace &workspace, Shape shape = Shape::Column, QWidget *parent = nullptr);

    PlaceField *addPlace(const Row &row, const QString &placeholder, const Binding<PlaceName> &binding);
    void addText(const Row &row, const QString &placeholder, const Binding<std::string> &binding);
    void addDates(const Row &row, Dates kind, const Binding<std::optional<DateRange>> &binding);
    void addNights(const Row &row, const Binding<std::optional<NightRange>> &binding);
    /// Within what the row's field allows.
    void addNumber(const Row &row, const Binding<int> &binding, int most = unlimited);
    /// No value is shown as `noneText`.
    void addDuration(const Row &row, const QString &noneText, const Binding<std::optional<Minutes>> &binding);
    /// It stays in the currency that it is in.
    void addAmount(const Row &row, const Binding<Money> &binding, const QString &zeroText = {});
    /// Zero stands for no value, and is shown as `noneText`.
    void addOptionalAmount(const Row &row, const QString &noneText,
                           const Binding<std::optional<Money>> &binding);
    void addTime(const Row &row, const QString &noneText, const Binding<std::optional<TimeOfDay>> &binding);
    void addChoice(const Row &row, const std::function<QStringList(const TripSpec &)> &choices,
                   const Binding<int> &binding);
    /// For an optional rule: no value, or one of `values`, which may depend on the request.
    template <class Value, class Rule, class Describe>
    void addOptionalChoice(const Row &row, Rule rule, const QString &noneText,
                           QList<Value> (*values)(const TripSpec &), Describe describe,
                           void (*afterwards)(TripSpec &) = nullptr)
    {
        const auto texts = [=](const TripSpec &request) {
            QStringList all{noneText};
            for (const Value &value : values(request))
                all.append(describe(value));
            return all;
        };
        addChoice(row, texts,
                  {[=](TripSpec &request) {
                       const std::optional<Value> &value = std::invoke(rule, request);
                       return value ? static_cast<int>(values(request).indexOf(*value)) + 1 : 0;
                   },
                   [=](TripSpec &request, int index) {
                       std::invoke(rule, request) =
                           index > 0 ? std::optional(values(request).at(index - 1)) : std::nullopt;
                       if (afterwards)
                           afterwards(request);
                   }});
    }
    /// A check box, which has the label.
    void addFlag(const Row &row, const Binding<bool> &binding);
    /// It fills the width, and its label is only spoken.
    void addWeekdays(const Row &row, const Binding<std::optional<Weekdays>> &binding);
    void addHours(const Row &row, const QString &spokenName, Minutes usualEarliest,
                  const Binding<std::optional<Hours>> &binding);
    /// For a field that makes its own edits.
    void addRow(const Row &row, QWidget *field, std::function<void(TripSpec &)> show);
    /// For a further field of the last row.
    void addMistakesOf(const Field &field);
    void addHeading(const QString &text);
    void addWidget(QWidget *widget);

    /// The request must have every stop and link that the rows are bound to.
    void showRequest(TripSpec request);
    void showMistakes(const Diagnostics &mistakes);

    /// Whether one of these shows under a row of its own.
    bool showsAnyOf(const Diagnostics &mistakes) const;

private:
    void addNotes(const Row &row, QWidget *control);
    template <class Value>
    void write(const Row &row, const Binding<Value> &binding, const Value &value, bool merges = true);

    Workspace &m_workspace;
    QFormLayout *m_layout;
    /// Null in a column.
    QGridLayout *m_strip = nullptr;
    std::vector<std::function<void(TripSpec &)>> m_shows;
    std::vector<std::pair<Field, Note *>> m_notes;

    bool m_isShowing = false;
};

} // namespace wayfare
