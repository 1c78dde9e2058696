#include "SearchDetails.h"

#include "LiveText.h"
#include "widgets/Controls.h"
#include "widgets/Labels.h"

#include <QToolButton>

namespace wayfare {
namespace {

class SearchDetails
{
    Q_DECLARE_TR_FUNCTIONS(SearchDetails)

public:
    static QStringList paragraphs(const WindowState &state)
    {
        const Plan &plan = state.plan();
        if (state.search.showsSaved())
            return {tr("This is the trip as it was saved. Nothing has been searched.")};
        const double seconds = plan.solveTime.count();
        QStringList texts{tr("Searched for %1 s.")
                              .arg(QLocale().toString(std::max(seconds, 0.01), 'f', seconds < 1 ? 2 : 1))};
        if (plan.solution.status == Status::Optimal && !state.shown.isBest())
            texts.append(tr("Every order, date and flight was weighed to find the best trip. You are looking "
                            "at another."));
        else if (plan.solution.status == Status::Optimal)
            texts.append(tr("Every order, date and flight was weighed. On these prices, no trip is better."));
        else if (plan.solution.best)
            texts.append(tr("Not every order and date has been ruled out, so a better trip may exist."));
        if (plan.coverage)
            texts.append(LiveText::coverage(*plan.coverage));
        if (const std::optional<DownloadForecast> &forecast = state.live.forecast;
            forecast && forecast->requests > 0)
            texts.append(tr("Getting live prices would take about %n search(es) online.", nullptr,
                            forecast->requests));
        return texts;
    }
};

} // namespace

QToolButton *searchDetailsButton(const Workspace &workspace)
{
    QToolButton *button =
        symbolButton(SearchDetails::tr("Details"), SearchDetails::tr("How this was searched"));
    button->setObjectName("details");
    QFont underlined = button->font();
    underlined.setUnderline(true);
    button->setFont(underlined);
    QObject::connect(button, &QToolButton::clicked, button, [button, &workspace] {
        showMessage(button->window(), button->accessibleName(),
                    SearchDetails::paragraphs(workspace.state()).join(QStringLiteral("\n\n")), false);
    });
    return button;
}

} // namespace wayfare
