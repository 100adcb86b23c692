Option Explicit

Private WithEvents excelEvents As Application
Private helpRegistered As Boolean

Private Sub Workbook_Open()
    Dim book As Object
    Set excelEvents = Application
    RegisterHelp
    For Each book In Application.Workbooks
        XlplateRepairBook book
    Next book
End Sub

Private Sub excelEvents_WorkbookOpen(ByVal Wb As Workbook)
    If Not Wb.IsAddin Then XlplateRepairBook Wb
End Sub

Private Sub excelEvents_WorkbookActivate(ByVal Wb As Workbook)
    RegisterHelp
End Sub

Private Sub RegisterHelp()
    ' Excel refuses while no workbook is visible, so this is tried until it succeeds.
    If helpRegistered Then Exit Sub
    helpRegistered = XlplateRegisterHelp()
    ThisWorkbook.Saved = True
End Sub
