# The product name decides where users' projects are stored, so it must never change.
appId: org.gaps-route-planner.app
productName: GAPS Route Planner
directories:
  output: release
files:
  - dist/**
npmRebuild: false
electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  resetAdHocDarwinSignature: true
linux:
  category: Office
