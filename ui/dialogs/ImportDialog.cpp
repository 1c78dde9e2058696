#include "ImportDialog.h"

#include "FileError.h"
#include "Formatting.h"
#include "ItineraryText.h"
#include "QuestionPanel.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QGridLayout>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QTableWidget>

namespace wayfare {
namespace {

/// "Not used", then each FareField.
QStringList fieldChoices()
{
    QStringList choices{ImportDialog::tr("(not used)")};
    for (std::size_t field = 0; field < fareFieldNames.size(); ++field)
        choices.append(titleOf(static_cast<FareField>(field)));
    return choices;
}

template <class Enum>
int choiceOf(std::optional<Enum> value)
{
    return value ? static_cast<int>(*value) + 1 : 0;
}

template <class Enum>
std::optional<Enum> valueOf(int choice)
{
    return choice > 0 ? std::optional(static_cast<Enum>(choice - 1)) : std::nullopt;
}

} // namespace

ImportDialog::ImportDialog(TableReference table, Currency tripCurrency, QWidget *parent)
    : QDialog(parent)
    , m_table(std::move(table))
    , m_tripCurrency(tripCurrency)
    , m_preview(new QTableWidget)
    , m_sheets(calm(new QComboBox))
    , m_progress(new QProgressBar)
    , m_result(new QPlainTextEdit)
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(m_table.path).fileName()));
    resize(1000, 600);
    m_preview->setAccessibleName(tr("The first rows of the table"));
    m_preview->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_preview->setSelectionMode(QAbstractItemView::NoSelection);
    m_preview->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_preview->setTabKeyNavigation(false);
    m_preview->setWordWrap(false);
    m_preview->verticalHeader()->hide();
    m_result->setObjectName("importResult");
    m_result->setAccessibleName(tr("What was read"));
    m_result->setReadOnly(true);
    m_result->setTabChangesFocus(true);
    m_result->setMaximumHeight(fontMetrics().height() * 8);
    m_progress->setRange(0, 100);
    m_progress->setAccessibleName(tr("Reading the table"));

    auto *buttons = dialogButtons(this, false);
    m_import = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    auto *bottom = new QHBoxLayout;
    bottom->addWidget(m_progress, 1);
    bottom->addWidget(buttons, 1);
    auto *layout = new QVBoxLayout(this);
    auto *top = new QHBoxLayout;
    top->addWidget(new QLabel(tr("Check what each column holds, and correct it where it is wrong.")), 2);
    top->addWidget(m_sheets, 1);
    layout->addLayout(top);
    m_sheets->setObjectName("sheet");
    m_sheets->setAccessibleName(tr("Sheet"));
    m_sheets->hide();
    connect(m_sheets, &QComboBox::activated, this, [this] {
        m_table.settings.sheet = m_sheets->currentData().toString();
        m_table.settings.columns.clear();
        m_table.settings.values.clear();
        read();
    });
    m_middle = new QHBoxLayout;
    m_middle->addWidget(m_preview, 1);
    layout->addLayout(m_middle, 1);
    layout->addLayout(createSettings());
    layout->addWidget(m_result);
    layout->addLayout(bottom);
    read();
}

QLayout *ImportDialog::createSettings()
{
    auto *grid = new QGridLayout;
    TableSettings &settings = m_table.settings;
    int column = 0;
    const auto add = [&](const char *id, const QString &title, const QStringList &choices,
                         const std::function<int()> &current, const std::function<void(int)> &choose) {
        auto *box = calm(new QComboBox);
        box->setObjectName(id);
        box->addItems(QStringList(tr("Work it out")) + choices);
        const auto show = [box, current] { box->setCurrentIndex(current()); };
        show();
        connect(this, &ImportDialog::settingsChanged, box, show);
        auto *label = new QLabel(title);
        label->setBuddy(box);
        grid->addWidget(label, 0, column);
        grid->addWidget(box, 1, column++);
        connect(box, &QComboBox::activated, this, [this, choose](int choice) {
            choose(choice);
            read();
        });
    };
    const QStringList codes = Format::currencyCodes();
    add(
        "importCurrency", tr("C&urrency"), codes,
        [&settings, codes] {
            return settings.currency
                       ? static_cast<int>(codes.indexOf(Format::currencyCode(*settings.currency))) + 1
                       : 0;
        },
        [&](int choice) {
            settings.currency = choice > 0 ? std::optional(Currency::all().at(choice - 1)) : std::nullopt;
        });
    add(
        "dateOrder", tr("&Dates"),
        {tr("Day first: 31/12/2027"), tr("Month first: 12/31/2027"), tr("Year first: 27/12/31"),
         tr("Year, day, month: 2027-31-12")},
        [&] { return choiceOf(settings.dateOrder); },
        [&](int choice) { settings.dateOrder = valueOf<DateOrder>(choice); });
    add(
        "decimalMark", tr("Decimal &mark"), {tr("Point: 1,234.50"), tr("Comma: 1.234,50")},
        [&] { return choiceOf(settings.decimalMark); },
        [&](int choice) { settings.decimalMark = valueOf<DecimalMark>(choice); });
    QStringList pages;
    for (const TableQuestion::Answer &answer : usualEncodings())
        pages.append(answer.settings.encoding);
    if (!settings.encoding.isEmpty() && !pages.contains(settings.encoding))
        pages.append(settings.encoding);
    add(
        "encoding", tr("&Encoding"), pages,
        [&settings, pages] { return static_cast<int>(pages.indexOf(settings.encoding)) + 1; },
        [&settings, pages](int choice) { settings.encoding = pages.value(choice - 1); });
    return grid;
}

void ImportDialog::ask(const TableQuestion &question)
{
    m_question = new QuestionPanel(question);
    m_middle->addWidget(m_question);
    connect(m_question, &QuestionPanel::answered, this, [this](const TableSettings &answer) {
        m_table.settings = m_table.settings.with(answer);
        emit settingsChanged();
        read();
    });
    firstControlOf(m_question)->setFocus();
    showResult(tr("Answer the question to see the fares."), false);
}

void ImportDialog::showSheets(const QStringList &names)
{
    if (m_sheets->count() > 0 || names.size() < 2)
        return;
    m_sheets->addItem(tr("The sheet with fares"), QString());
    for (const QString &name : names)
        m_sheets->addItem(tr("Sheet: %1").arg(excerpt(name)), name);
    const auto show = [this] {
        m_sheets->setCurrentIndex(
            std::max(0, m_sheets->findData(m_table.settings.sheet, Qt::UserRole, Qt::MatchFixedString)));
    };
    show();
    connect(this, &ImportDialog::settingsChanged, m_sheets, show);
    m_sheets->show();
}

void ImportDialog::read()
{
    if (m_question)
        retire(std::exchange(m_question, nullptr), m_preview);
    m_import->setEnabled(false);
    m_progress->setValue(0);
    m_progress->show();
    const auto refuse = [this](const QString &cause) {
        showResult(tr("It cannot be imported yet: %1").arg(cause), false);
    };
    const auto job = [this, refuse, table = m_table, currency = m_tripCurrency](
                         const std::stop_token &stop, const BackgroundWork::Post &post) {
        const ReadOptions options{
            table.settings,
            currency,
            false,
            Deadline(stop),
            [&](const TableOutline &outline) { post([this, outline] { showOutline(outline); }); },
            [&](double part) { post([this, part] { m_progress->setValue(static_cast<int>(100 * part)); }); }};
        const auto shortened = [&](QString text) { return text.remove(table.path + QStringLiteral(": ")); };
        try {
            FareTable fares;
            QStringList lines = readFareTable(table.path, options, fares);
            for (QString &line : lines)
                line = QStringLiteral("⚠ ") + shortened(line);
            lines.prepend(describe(fares));
            post([this, lines] { showResult(lines.join(u'\n'), true); });
        } catch (const OpenQuestions &open) {
            post([this, question = open.questions.front()] { ask(question); });
        } catch (const FileError &error) {
            post([refuse, cause = shortened(error.message())] { refuse(cause); });
        }
    };
    m_reader.start(job, refuse);
}

QString ImportDialog::describe(const FareTable &fares)
{
    const PricedLeg priced = legOf(fares, fares.firstJourney(), {});
    const Leg &first = priced.leg;
    QString count = tr("%Ln fare(s), %1.", nullptr, fares.ticketCount()).arg(Format::during(fares.dates()));
    if (!fares.returns().empty())
        count += u' ' + tr("Return tickets among them: %L1.").arg(fares.returns().count());
    return count + u'\n' +
           tr("The first: %1")
               .arg(QStringList{Format::longDate(first.depart.date()), ItineraryText::route(first),
                                ItineraryText::details(first), Format::money(priced.purchase.price)}
                        .join(QStringLiteral(" · ")));
}

void ImportDialog::showOutline(const TableOutline &outline)
{
    constexpr int widestColumn = 220;
    const bool isNewText =
        outline.firstRows != m_outline.firstRows || outline.columnNames != m_outline.columnNames;
    m_outline = outline;
    showSheets(outline.sheetNames);
    if (isNewText) {
        m_preview->clear();
        m_preview->setColumnCount(static_cast<int>(outline.columnNames.size()));
        m_preview->setRowCount(static_cast<int>(outline.firstRows.size()) + 1);
        m_preview->setHorizontalHeaderLabels(outline.columnNames);
    }
    for (int column = 0; column < m_preview->columnCount(); ++column) {
        if (isNewText) {
            auto *box = calm(new QComboBox);
            box->setObjectName(QStringLiteral("column%1").arg(column));
            box->setAccessibleName(tr("What the column %1 holds").arg(outline.columnNames[column]));
            box->addItems(fieldChoices());
            connect(box, &QComboBox::activated, this, [this, column](int choice) { assign(column, choice); });
            m_preview->setCellWidget(0, column, box);
            int width = box->sizeHint().width();
            for (int row = 0; row < outline.firstRows.size(); ++row) {
                const QString text = outline.firstRows[row][column].left(60);
                m_preview->setItem(row + 1, column, new QTableWidgetItem(text));
                width = std::max(width, static_cast<int>(text.size() + 2) * fontMetrics().averageCharWidth());
            }
            m_preview->setColumnWidth(column, std::min(width, widestColumn));
        }
        const auto held = std::ranges::find_if(
            outline.fields, [&](const auto &entry) { return std::cmp_equal(entry.second, column); });
        static_cast<QComboBox *>(m_preview->cellWidget(0, column))
            ->setCurrentIndex(held == outline.fields.end() ? 0 : choiceOf(std::optional(held->first)));
    }
}

void ImportDialog::assign(int column, int fieldChoice)
{
    std::map<FareField, QString> &columns = m_table.settings.columns;
    for (const auto &[field, held] : m_outline.fields) {
        // A field that loses its column to another may find a new one; one that is turned off stays off.
        if (!std::cmp_equal(held, column))
            continue;
        // A value that was given as an answer is asked for again.
        if (m_table.settings.values.erase(field) == 0 && fieldChoice == 0)
            columns[field].clear();
        else
            columns.erase(field);
    }
    if (const std::optional<FareField> field = valueOf<FareField>(fieldChoice))
        m_table.settings = m_table.settings.with({.columns = {{*field, m_outline.columnNames[column]}}});
    read();
}

void ImportDialog::showResult(const QString &text, bool isUsable)
{
    m_progress->hide();
    m_result->setPlainText(text);
    m_import->setEnabled(isUsable);
    m_import->setDefault(true);
}

} // namespace wayfare
