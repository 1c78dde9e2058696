#pragma once

#include "document/Workspace.h"

#include <QCoreApplication>

namespace wayfare {

class RequestForm;

/// The rows of a stop's form that edit its appointments.
class AppointmentForms
{
    Q_DECLARE_TR_FUNCTIONS(AppointmentForms)

public:
    /// For those that it has now, and a button that adds one.
    static void addTo(RequestForm &form, Workspace &workspace, StopIndex stop);

private:
    static void addOne(RequestForm &form, Workspace &workspace, StopIndex stop, std::size_t index);
};

} // namespace wayfare
