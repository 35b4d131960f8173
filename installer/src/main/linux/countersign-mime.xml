<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-countersign">
    <comment>Countersign transaction</comment>
    <icon name="countersign"/>
    <glob pattern="*.countersign"/>
  </mime-type>
</mime-info>
