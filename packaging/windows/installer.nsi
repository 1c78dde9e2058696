; Installs for one user, so it needs no administrator. The script "build" defines VERSION and BUILD.
Unicode true
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
SetCompressorDictSize 32

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Wayfare"

Name Wayfare
OutFile "${BUILD}/wayfare-${VERSION}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Wayfare"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "Wayfare ${VERSION}"

!define MUI_ICON ../../resources/wayfare.ico
!define MUI_UNICON ../../resources/wayfare.ico
!define MUI_FINISHPAGE_RUN
!define MUI_FINISHPAGE_RUN_FUNCTION Start
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE Portuguese

LangString TripKind ${LANG_ENGLISH} "Wayfare trip"
LangString TripKind ${LANG_GERMAN} "Wayfare-Reise"
LangString TripKind ${LANG_SPANISH} "Viaje de Wayfare"
LangString TripKind ${LANG_PORTUGUESE} "Viagem do Wayfare"
LangString StillOpen ${LANG_ENGLISH} "Wayfare is still open. Save your trip, close it, and try again."
LangString StillOpen ${LANG_GERMAN} "Wayfare ist noch geöffnet. Speichern Sie Ihre Reise, schließen Sie es, und versuchen Sie es erneut."
LangString StillOpen ${LANG_SPANISH} "Wayfare sigue abierto. Guarda tu viaje, ciérralo e inténtalo de nuevo."
LangString StillOpen ${LANG_PORTUGUESE} "O Wayfare ainda está aberto. Guarde a viagem, feche-o e tente novamente."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName Wayfare
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "Wayfare setup"
VIAddVersionKey /LANG=0 LegalCopyright "Free software under the GPL, version 3"

; Both programs load this library, and Windows lets nobody write to one that is in use.
!macro RequireClosed
    ${DoWhile} ${FileExists} "$INSTDIR\Qt6Core.dll"
        ClearErrors
        FileOpen $0 "$INSTDIR\Qt6Core.dll" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(StillOpen) /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro AnnounceFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Function Start
    SetOutPath $DOCUMENTS
    Exec '"$INSTDIR\wayfare.exe"'
FunctionEnd

Section
    !insertmacro RequireClosed
    ; Only the earlier release knows which files it brought.
    ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ${AndIf} ${FileExists} "$INSTDIR\wayfare.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath $INSTDIR
    File /r "${BUILD}/windows/Wayfare/"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    ; The shortcut starts in this folder, so that is where new trips are saved.
    SetOutPath $DOCUMENTS
    CreateShortcut "$SMPROGRAMS\Wayfare.lnk" "$INSTDIR\wayfare.exe"

    WriteRegStr HKCU "${CLASSES}\.wayfare" "" Wayfare.Trip
    WriteRegStr HKCU "${CLASSES}\Wayfare.Trip" "" $(TripKind)
    WriteRegStr HKCU "${CLASSES}\Wayfare.Trip\DefaultIcon" "" "$INSTDIR\wayfare.exe,0"
    WriteRegStr HKCU "${CLASSES}\Wayfare.Trip\shell\open\command" "" '"$INSTDIR\wayfare.exe" "%1"'
    !insertmacro AnnounceFileTypes

    WriteRegStr HKCU "${ENTRY}" DisplayName Wayfare
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\wayfare.exe,0"
    WriteRegStr HKCU "${ENTRY}" Publisher "The Wayfare project"
    WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    ${GetSize} $INSTDIR /S=0K $0 $1 $2
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RequireClosed
    !include "${BUILD}/windows/remove-files.nsh"
    Delete "$INSTDIR\uninstall.exe"
    RMDir $INSTDIR
    Delete "$SMPROGRAMS\Wayfare.lnk"
    DeleteRegKey HKCU "${CLASSES}\.wayfare"
    DeleteRegKey HKCU "${CLASSES}\Wayfare.Trip"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro AnnounceFileTypes
SectionEnd
