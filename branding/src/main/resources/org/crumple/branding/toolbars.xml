<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Configuration PUBLIC "-//NetBeans IDE//DTD toolbar//EN" "http://www.netbeans.org/dtds/toolbar.dtd">
<Configuration>
  <Row>
    <Toolbar name="Main" draggable="false"/>
  </Row>
</Configuration>
