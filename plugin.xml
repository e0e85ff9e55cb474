<?xml version="1.0" encoding="UTF-8"?>
<plugin format="1" id="fkso" name="FkSO" version="0.1.0"/>
