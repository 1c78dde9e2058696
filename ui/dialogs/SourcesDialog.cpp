#include "SourcesDialog.h"

#include "FareSource.h"
#include "Formatting.h"
#include "TokenStore.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace wayfare {

SourcesDialog::SourcesDialog(Workspace &workspace, QWidget *parent)
    : QDialog(parent)
    , m_workspace(workspace)

    , m_mostRequests(new QSpinBox)
{
    setWindowTitle(tr("Fare Sources"));
    setMinimumWidth(fontMetrics().horizontalAdvance(u'x') * 72);
    auto *layout = new QVBoxLayout(this);
    auto *buttons = dialogButtons(this);
    const auto addNote = [&](const QString &text, int indent) {
        auto *note = new Note(&Colours::muted);
        note->setContentsMargins(indent, 0, 0, 6);
        layout->addWidget(note);
        note->say(text);
    };
    constexpr int indent = 22;
    const auto addSource = [&](Source source, const QString &description) {
        auto *box = new QCheckBox(Format::source(source));
        box->setObjectName(Format::sourceKey(source));
        box->setAccessibleDescription(description);
        box->setChecked(std::ranges::count(workspace.state().live.choice.sources, source) > 0);
        connect(box, &QCheckBox::toggled, this, [this, buttons] {
            buttons->button(QDialogButtonBox::Ok)->setEnabled(!choice().sources.empty());
        });
        m_boxes[source] = box;
        layout->addWidget(box);
        addNote(description, indent);
    };
    addNote(tr("A service gets the airports, dates, party and limits of the legs that it is asked about. "
               "Nothing is sent until you ask for live prices."),
            0);
    for (const SourceNames &names : sourceNames) {
        const FareSource &source = FareSource::of(names.source);
        addSource(names.source, source.description());
        if (source.traits().needsToken) {
            QLayout *line = createTokenLine(names.source);
            line->setContentsMargins(indent, 0, 0, 8);
            layout->addLayout(line);
        }
    }

    m_mostRequests->setRange(1, 5000);
    m_mostRequests->setValue(workspace.state().live.choice.mostRequests);
    auto *limit = new QFormLayout;
    limit->addRow(tr("&Most requests for one download"), m_mostRequests);
    layout->addLayout(limit);
    for (const SourceNames &names : sourceNames) {
        if (const std::optional<int> most = FareSource::of(names.source).traits().manners.mostInADay)
            addNote(tr("%1 blocks those who ask too much, so it gets at most %2 requests in 24 hours, "
                       "whatever this says.")
                        .arg(Format::source(names.source))
                        .arg(*most),
                    0);
    }
    layout->addStretch();
    layout->addWidget(buttons);
    resize(minimumWidth(), layout->totalHeightForWidth(minimumWidth()));
}

QLayout *SourcesDialog::createTokenLine(Source source)
{
    auto *token = m_tokens[source] = new QLineEdit;
    token->setObjectName(Format::sourceKey(source) + QStringLiteral("Token"));
    token->setAccessibleName(tr("%1 token").arg(Format::source(source)));
    token->setEchoMode(QLineEdit::Password);
    token->setPlaceholderText(tr("New token, to keep in the system keychain"));
    auto *forget = new QPushButton(tr("Forget the Token"));
    forget->setAutoDefault(false);
    connect(forget, &QPushButton::clicked, this, [this, source, token, forget] {
        token->clear();
        keepToken(source, {});
        forget->setEnabled(false);
    });
    auto *line = new QHBoxLayout;
    line->addWidget(token);
    line->addWidget(forget);
    return line;
}

SourceChoice SourcesDialog::choice() const
{
    SourceChoice chosen{{}, m_mostRequests->value()};
    for (const auto &[source, box] : m_boxes) {
        if (box->isChecked())
            chosen.sources.push_back(source);
    }
    return chosen;
}

void SourcesDialog::keepToken(Source source, const QByteArray &token)
{
    m_workspace.setToken(source, token);
    storeToken(
        source, token, parentWidget(),
        [window = parentWidget(), isNew = !token.isEmpty()](const QString &problem) {
            if (!problem.isEmpty())
                showMessage(
                    window,
                    isNew ? tr("The keychain did not take the token, so it serves only until Wayfare ends.")
                          : tr("The token could not be removed from the keychain."),
                    problem);
        });
}

void SourcesDialog::accept()
{
    for (const auto &[source, field] : m_tokens) {
        if (const QByteArray token = field->text().trimmed().toUtf8(); !token.isEmpty())
            keepToken(source, token);
    }
    m_workspace.chooseSources(choice());
    QDialog::accept();
}

} // namespace wayfare
