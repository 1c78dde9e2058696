#include "SourcesDialog.h"

#include "Formatting.h"
#include "TokenStore.h"
#include "widgets/Labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>

namespace wayfare {

SourcesDialog::SourcesDialog(LivePrices &live, QWidget *parent)
    : QDialog(parent)
    , m_live(live)
    , m_token(new QLineEdit)
    , m_mostRequests(new QSpinBox)
{
    setWindowTitle(tr("Fare Sources"));
    setMinimumWidth(fontMetrics().horizontalAdvance(u'x') * 72);
    auto *layout = new QVBoxLayout(this);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    const auto addNote = [&](const QString &text, int indent) {
        auto *note = new Note(&Colours::muted);
        note->setContentsMargins(indent, 0, 0, 6);
        layout->addWidget(note);
        note->say(text);
    };
    constexpr int indent = 22;
    const auto addSource = [&](Source source, const QString &description) {
        auto *box = new QCheckBox(Format::source(namesOf(source).key));
        box->setObjectName(QString::fromUtf8(QByteArrayView(namesOf(source).key)));
        box->setAccessibleDescription(description);
        box->setChecked(std::ranges::count(live.choice().sources, source) > 0);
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
    addSource(Source::Kiwi, tr("Live prices for most airlines. It needs no account."));
    addSource(
        Source::Travelpayouts,
        tr("Whole months at once, but its prices are up to a week old. With Kiwi.com on too, the chosen legs "
           "are checked there. It needs the token of a free account at travelpayouts.com."));

    m_token->setObjectName("token");
    m_token->setAccessibleName(tr("Travelpayouts token"));
    m_token->setEchoMode(QLineEdit::Password);
    m_token->setPlaceholderText(tr("New token, to keep in the system keychain"));
    auto *forget = new QPushButton(tr("Forget the Token"));
    forget->setAutoDefault(false);
    connect(forget, &QPushButton::clicked, this, [this, forget] {
        m_token->clear();
        keepToken({});
        forget->setEnabled(false);
    });
    auto *tokenLine = new QHBoxLayout;
    tokenLine->setContentsMargins(indent, 0, 0, 8);
    tokenLine->addWidget(m_token);
    tokenLine->addWidget(forget);
    layout->addLayout(tokenLine);
    addSource(Source::Ryanair,
              tr("Ryanair's own flights, without bags. This is unofficial: it uses the fare finder behind "
                 "Ryanair's site, whose terms of use apply and restrict automated use."));

    m_mostRequests->setRange(1, 5000);
    m_mostRequests->setValue(live.choice().mostRequests);
    auto *limit = new QFormLayout;
    limit->addRow(tr("&Most requests for one download"), m_mostRequests);
    layout->addLayout(limit);
    layout->addStretch();
    layout->addWidget(buttons);
    resize(minimumWidth(), layout->totalHeightForWidth(minimumWidth()));
    connect(buttons, &QDialogButtonBox::accepted, this, &SourcesDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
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

void SourcesDialog::keepToken(const QByteArray &token)
{
    m_live.setToken(token);
    storeToken(
        token, parentWidget(), [window = parentWidget(), isNew = !token.isEmpty()](const QString &problem) {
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
    if (const QByteArray token = m_token->text().trimmed().toUtf8(); !token.isEmpty())
        keepToken(token);
    m_live.setChoice(choice());
    QDialog::accept();
}

} // namespace wayfare
